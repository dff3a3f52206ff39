// The entry point of the library, called once by KernelMain.java in a process of its own.

#include "model.h"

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

Reply read(const std::string& format, const std::string& content) {
    const Document document = format == "STEP"   ? readStep(content)
                              : format == "IGES" ? readIges(content)
                                                 : readBrep(content);
    Model model = flatten(document);
    mend(model);
    sew(model);
    orient(model);
    Reply reply;
    reply.flag(true);
    reply.real(document.declaredUnit);
    reply.real(document.shapeUnit);
    writeModel(reply, model);
    return reply;
}

Reply refusal(const std::string& cause) {
    Reply reply;
    reply.flag(false);
    reply.text(cause);
    return reply;
}

Reply answer(const std::string& format, const std::string& content) {
    const DivertedOutput diverted;
    limitResources();
    try {
        return read(format, content);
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
                                                                                jbyteArray content) {
    const nacre::Reply reply = nacre::answer(nacre::bytesOf(java, format), nacre::bytesOf(java, content));
    const jsize length = static_cast<jsize>(reply.bytes().size());
    const jbyteArray result = java->NewByteArray(length);
    if (result) {
        java->SetByteArrayRegion(result, 0, length, reinterpret_cast<const jbyte*>(reply.bytes().data()));
    }
    return result;
}
