// The native methods of OpenMpi.java. An error in MPI ends all ranks, as MPI's default handler does.

#include <jni.h>
#include <mpi.h>

#include <csignal>
#include <map>
#include <numeric>
#include <vector>

namespace {

// A Java array that stays in place. No other call into the JVM is allowed meanwhile.
class Pinned {
public:
    Pinned(JNIEnv* env, jdoubleArray array)
        : env_(env), array_(array), values_(env->GetPrimitiveArrayCritical(array, nullptr)) {
        if (values_ == nullptr) {
            MPI_Abort(MPI_COMM_WORLD, 1);
        }
    }
    Pinned(const Pinned&) = delete;
    Pinned& operator=(const Pinned&) = delete;
    ~Pinned() { env_->ReleasePrimitiveArrayCritical(array_, values_, 0); }

    void* values() const { return values_; }

private:
    JNIEnv* env_;
    jdoubleArray array_;
    void* values_;
};

// The length and the start of each rank's run in a buffer.
struct Runs {
    Runs(JNIEnv* env, jintArray lengths) : counts(env->GetArrayLength(lengths)), starts(counts.size()) {
        env->GetIntArrayRegion(lengths, 0, static_cast<jsize>(counts.size()), counts.data());
        std::exclusive_scan(counts.begin(), counts.end(), starts.begin(), 0);
    }

    std::vector<int> counts;
    std::vector<int> starts;
};

int size_of(MPI_Comm ranks) {
    int size = 0;
    MPI_Comm_size(ranks, &size);
    return size;
}

} // namespace

#define NATIVE(type, name) extern "C" JNIEXPORT type JNICALL Java_org_nacre_mesher_redistribute_exchange_OpenMpi_##name

NATIVE(jboolean, nativeStart)(JNIEnv*, jclass) {
    int started = 0;
    MPI_Initialized(&started);
    if (started != 0) {
        return JNI_FALSE;
    }
    // The libraries of some networks take over signals that the JVM needs for ordinary work.
    std::map<int, struct sigaction> handlers;
    for (int number : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGINT, SIGTERM}) {
        sigaction(number, nullptr, &handlers[number]);
    }
    int provided = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
    for (const auto& [number, handler] : handlers) {
        sigaction(number, &handler, nullptr);
    }
    return JNI_TRUE;
}

NATIVE(jint, nativeRank)(JNIEnv*, jclass) {
    int rank = 0;
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    return rank;
}

NATIVE(jint, nativeSize)(JNIEnv*, jclass) {
    return size_of(MPI_COMM_WORLD);
}

NATIVE(jint, nativeNeighbours)(JNIEnv*, jclass) {
    MPI_Comm machine = MPI_COMM_NULL;
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    const int size = size_of(machine);
    MPI_Comm_free(&machine);
    return size;
}

NATIVE(void, nativeMax)(JNIEnv* env, jclass, jdoubleArray array) {
    const int count = env->GetArrayLength(array);
    const Pinned pinned(env, array);
    MPI_Allreduce(MPI_IN_PLACE, pinned.values(), count, MPI_DOUBLE, MPI_MAX, MPI_COMM_WORLD);
}

NATIVE(void, nativeTransfer)
(JNIEnv* env, jclass, jdoubleArray out, jintArray out_counts, jdoubleArray in, jintArray in_counts) {
    const Runs sent(env, out_counts);
    const Runs received(env, in_counts);
    const Pinned from(env, out);
    const Pinned to(env, in);
    MPI_Alltoallv(from.values(), sent.counts.data(), sent.starts.data(), MPI_DOUBLE, to.values(),
                  received.counts.data(), received.starts.data(), MPI_DOUBLE, MPI_COMM_WORLD);
}

NATIVE(void, nativeStop)(JNIEnv*, jclass) {
    MPI_Finalize();
}
