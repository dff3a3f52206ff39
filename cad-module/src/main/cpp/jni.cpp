// The entry point of the library, called once by KernelMain.java in a process of its own.

#include "domain.h"

#include <Standard_Failure.hxx>
#include <cstdio>
#include <iostream>
#include <jni.h>
#include <sys/resource.h>
#include <unistd.h>

namespace nacre {
namespace {

/// Diverts what OpenCASCADE prints to standard error, as standard output carries the reply.
class DivertedOutput {
public:
    DivertedOutput() : original(dup(STDOUT_FILENO)) { dup2(STDERR_FILENO, STDOUT_FILENO); }

    ~DivertedOutput() {
        std::cout.flush();
        std::fflush(stdout);
        dup2(original, STDOUT_FILENO);
        close(original);
    }

private:
    int original;
};

// A damaged file can crash the reader, or ask it for any amount of memory.
void limitResources() {
    const rlimit noCore{0, 0};
    setrlimit(RLIMIT_CORE, &noCore);
    const rlim_t half = static_cast<rlim_t>(sysconf(_SC_PHYS_PAGES)) * sysconf(_SC_PAGESIZE) / 2;
    const rlimit memory{half, half};
    setrlimit(RLIMIT_DATA, &memory);
}

/// The first value of a reply. KernelProcess.java knows them.
enum Outcome { REFUSED, READ, MISFIT };

/// The numbers that Request.java lists.
using Request = std::vector<double>;

Domain domainOf(const Request& request, double factor) {
    const auto point = [&](int at) { return gp_XYZ(request[at], request[at + 1], request[at + 2]) / factor; };
    return {static_cast<Domain::Far>(static_cast<int>(request[4])),
            request[5] / factor,
            point(6),
            point(9),
            static_cast<int>(request[2]),
            request[3] / factor};
}

Reply read(const std::string& format, const std::string& content, const Request& request) {
    const Document document = format == "STEP"   ? readStep(content)
                              : format == "IGES" ? readIges(content)
                                                 : readBrep(content);
    Model model = flatten(document);
    mend(model);
    const bool converts = document.declaredUnit > 0 && request[0] > 0;
    const double factor = document.shapeUnit * (converts ? document.declaredUnit / request[0] : 1) * request[1];
    sew(model, request[13] / factor);
    orient(model);
    Reply reply;
    if (request[12]) {
        try {
            cutDomain(model, domainOf(request, factor));
        } catch (const Misfit& misfit) {
            reply.integer(MISFIT);
            reply.text(misfit.note.text);
            reply.xyz(misfit.note.place.XYZ() * factor);
            return reply;
        }
    }
    reply.integer(READ);
    reply.real(document.declaredUnit);
    reply.real(document.shapeUnit);
    writeModel(reply, model);
    return reply;
}

Reply refusal(const std::string& cause) {
    Reply reply;
    reply.integer(REFUSED);
    reply.text(cause);
    return reply;
}

Reply answer(const std::string& format, const std::string& content, const Request& request) {
    const DivertedOutput diverted;
    limitResources();
    try {
        return read(format, content, request);
    } catch (const Standard_Failure& failure) {
        const std::string message = failure.GetMessageString();
        return refusal("it is damaged: OpenCASCADE failed with " +
                       (message.empty() ? failure.DynamicType()->Name() : "'" + message + "'"));
    } catch (const std::bad_alloc&) {
        return refusal("it is damaged or too large: OpenCASCADE ran out of memory");
    } catch (const std::exception& failure) {
        return refusal(failure.what());
    }
}

std::string bytesOf(JNIEnv* java, jbyteArray array) {
    std::string bytes(java->GetArrayLength(array), '\0');
    java->GetByteArrayRegion(array, 0, java->GetArrayLength(array), reinterpret_cast<jbyte*>(bytes.data()));
    return bytes;
}

} // namespace
} // namespace nacre

extern "C" JNIEXPORT jbyteArray JNICALL Java_org_nacre_cad_occt_KernelMain_read(JNIEnv* java, jclass, jbyteArray format,
                                                                                jbyteArray content,
                                                                                jdoubleArray numbers) {
    nacre::Request request(java->GetArrayLength(numbers));
    java->GetDoubleArrayRegion(numbers, 0, java->GetArrayLength(numbers), request.data());
    const nacre::Reply reply = nacre::answer(nacre::bytesOf(java, format), nacre::bytesOf(java, content), request);
    const jsize length = static_cast<jsize>(reply.bytes().size());
    const jbyteArray result = java->NewByteArray(length);
    if (result) {
        java->SetByteArrayRegion(result, 0, length, reinterpret_cast<const jbyte*>(reply.bytes().data()));
    }
    return result;
}
