#include "postgres.h"

#include <dlfcn.h>
#include <jni.h>
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <sys/resource.h>

#include "miscadmin.h"
#include "storage/ipc.h"

#include "jvm.h"
#include "settings.h"

#define BRIDGE_CLASS "dev/numerals/postgresql/Bridge"
#define LARGEST_JAVA_STACK ((rlim_t)1 << 30)
#define OPTIONS_HINT "Correct numerals.jvm_options or numerals.java_home, then connect again."

/* numerals.jvm_options come after these, and so override them. */
static char *const default_options[] = {
    "-Xrs",             /* SIGINT, SIGTERM, SIGHUP and SIGQUIT stay the server's */
    "-XX:+UseSerialGC", /* no collector threads, and the least memory */
    "-Xms8m",
    "-Xmn4m",
    "-Xmx128m",
    "-XX:CICompilerCount=2",
    "-XX:+UnlockDiagnosticVMOptions",
    "-XX:ArchiveRelocationMode=0", /* backends share the JDK's class archive; relocated, each copies 8 MB of it */
    "-XX:-UsePerfData",            /* this and the next would leave a file in /tmp for each backend */
    "-XX:+DisableAttachMechanism",
};

static JavaVM *jvm;
static JNIEnv *env;
static jclass bridge;
static jmethodID resolve_method;
static jmethodID call_method;

static bool creation_failed;
static volatile bool creating;
static pthread_t backend_thread;
static char creation_output[1024];

static bool in_creation(void) {
    return creating && pthread_equal(pthread_self(), backend_thread);
}

/* The server's replacements for these know fewer conversions than the JVM uses. */
#undef vfprintf
#undef vsnprintf

/* What the JVM prints while it starts is also kept, to explain a failure. */
static jint JNICALL pg_attribute_printf(2, 0) on_jvm_output(FILE *stream, const char *format, va_list arguments) {
    if (in_creation()) {
        size_t used = strlen(creation_output);
        va_list copy;
        va_copy(copy, arguments);
        vsnprintf(creation_output + used, sizeof creation_output - used, format, copy);
        va_end(copy);
    }
    int length = vfprintf(stream, format, arguments);
    fflush(stream);
    return length;
}

static void report_failed_creation(int level) {
    ereport(level, errcode(ERRCODE_EXTERNAL_ROUTINE_INVOCATION_EXCEPTION), errmsg("could not start the JVM"),
            *creation_output ? errdetail_internal("%s", pchomp(creation_output)) : 0, errhint(OPTIONS_HINT));
}

/* Some failures to start end the process on the spot, which the postmaster would take for a crash. */
static void JNICALL on_jvm_abort(void) {
    if (in_creation()) {
        creating = false;
        report_failed_creation(FATAL);
    }
}

static void JNICALL on_jvm_exit(jint status) {
    on_jvm_abort();
}

/*
 * The JVM puts guard pages this far down the backend's own stack. They must lie beyond max_stack_depth, or a deep
 * recursion in SQL would hit them and crash. The server keeps that setting 512 kB short of the stack's limit.
 */
static char *stack_size_option(void) {
    struct rlimit limit;
    rlim_t size = getrlimit(RLIMIT_STACK, &limit) == 0 ? Min(limit.rlim_cur, LARGEST_JAVA_STACK) : LARGEST_JAVA_STACK;
    return psprintf("-Xss%luk", (unsigned long)(size / 1024));
}

static void add_option(JavaVMInitArgs *arguments, char *option, void *hook) {
    arguments->options[arguments->nOptions++] = (JavaVMOption){.optionString = option, .extraInfo = hook};
}

static JavaVMInitArgs jvm_arguments(const char *jar) {
    const int other_options = 5;
    List *configured = configured_jvm_options();
    JavaVMInitArgs arguments = {
        .version = JNI_VERSION_10,
        .options = palloc(sizeof(JavaVMOption) * (other_options + lengthof(default_options) + list_length(configured))),
    };
    add_option(&arguments, "vfprintf", (void *)on_jvm_output);
    add_option(&arguments, "abort", on_jvm_abort);
    add_option(&arguments, "exit", on_jvm_exit);
    /* The boot loader neither verifies classes nor opens the jar from Java, which shortens the first call. */
    add_option(&arguments, psprintf("-Xbootclasspath/a:%s", jar), NULL);
    for (size_t i = 0; i < lengthof(default_options); i++)
        add_option(&arguments, default_options[i], NULL);
    for (int i = 0; i < list_length(configured); i++)
        add_option(&arguments, list_nth(configured, i), NULL);
    add_option(&arguments, stack_size_option(), NULL);
    return arguments;
}

static void refuse_second_jvm(void) {
    void *loaded = dlopen("libjvm.so", RTLD_LAZY | RTLD_NOLOAD);
    jint (*list_jvms)(JavaVM **, jsize, jsize *) = loaded ? dlsym(loaded, "JNI_GetCreatedJavaVMs") : NULL;
    JavaVM *other;
    jsize count = 0;
    if (list_jvms != NULL && list_jvms(&other, 1, &count) == JNI_OK && count > 0)
        ereport(ERROR, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
                errmsg("another extension already runs a JVM in this connection"),
                errhint("Where PL/Java is in use, install numerals.jar through PL/Java in place of this extension."));
}

static void *creation_function(const char *libjvm) {
    void *library = dlopen(libjvm, RTLD_NOW | RTLD_GLOBAL);
    void *function = library ? dlsym(library, "JNI_CreateJavaVM") : NULL;
    if (function == NULL)
        ereport(ERROR, errcode(ERRCODE_EXTERNAL_ROUTINE_INVOCATION_EXCEPTION),
                errmsg("could not load the JVM: %s", dlerror()),
                errhint("Set numerals.java_home to the folder of Java 17 or later."));
    return function;
}

/* exit() runs the JVM's C++ destructors, which must not happen under its running threads. */
static void destroy_jvm(int status, Datum unused) {
    (*jvm)->DestroyJavaVM(jvm);
}

static void create_jvm(void) {
    if (creation_failed)
        report_failed_creation(ERROR); /* A process gets one attempt. */
    refuse_second_jvm();
    JavaVMInitArgs arguments = jvm_arguments(configured_jar());
    jint (*create)(JavaVM **, void **, void *) = creation_function(configured_libjvm());

    /* The JVM would take SIGUSR2 for suspending threads; the server stops replication workers with it. */
    setenv("_JAVA_SR_SIGNUM", psprintf("%d", SIGRTMIN + 1), true);
    char *locale = pstrdup(setlocale(LC_ALL, NULL));

    /* The JVM's threads inherit this mask, so that the server's handlers run only on the backend's thread. */
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    backend_thread = pthread_self();
    creating = true;
    creation_failed = create(&jvm, (void **)&env, &arguments) != JNI_OK;
    creating = false;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    setlocale(LC_ALL, locale); /* The JVM has set it from the environment. */

    if (creation_failed) {
        jvm = NULL;
        report_failed_creation(ERROR);
    }
    on_proc_exit(destroy_jvm, 0);
}

/* Logs and clears a pending exception, which would otherwise fail every later call. */
static bool java_threw(void) {
    if (likely(!(*env)->ExceptionCheck(env)))
        return false;
    (*env)->ExceptionDescribe(env);
    (*env)->ExceptionClear(env);
    return true;
}

static void require_matching_jar(bool found) {
    if (java_threw() || !found)
        ereport(ERROR, errcode(ERRCODE_EXTERNAL_ROUTINE_INVOCATION_EXCEPTION),
                errmsg("could not load the Java half of extension \"numerals\""),
                errdetail("The server's log has the cause."),
                errhint("Set numerals.jar to the jar of this version and numerals.java_home to Java 17 or later, "
                        "then connect again."));
}

static jmethodID bridge_method(const char *name, const char *signature) {
    jmethodID method = (*env)->GetStaticMethodID(env, bridge, name, signature);
    require_matching_jar(method != NULL);
    return method;
}

static void attach_bridge(void *frame, size_t size) {
    if (bridge == NULL) {
        /* The backend never returns to Java, so this local reference lasts as long as it does. */
        bridge = (*env)->FindClass(env, BRIDGE_CLASS);
        require_matching_jar(bridge != NULL);
    }
    jmethodID attach = bridge_method("attach", "(Ljava/nio/ByteBuffer;)V");
    jobject buffer = (*env)->NewDirectByteBuffer(env, frame, size);
    require_matching_jar(buffer != NULL);
    (*env)->CallStaticVoidMethod(env, bridge, attach, buffer);
    (*env)->DeleteLocalRef(env, buffer);
    require_matching_jar(true);
    resolve_method = bridge_method("resolve", "(Ljava/lang/String;)I");
    call_method = bridge_method("call", "()I");
}

void jvm_ensure_started(void *frame, size_t size) {
    if (call_method != NULL)
        return;
    check_stack_depth();
    if (jvm == NULL)
        create_jvm();
    attach_bridge(frame, size);
}

int jvm_resolve(const char *name) {
    jstring java_name = (*env)->NewStringUTF(env, name);
    require_matching_jar(java_name != NULL);
    jint function = (*env)->CallStaticIntMethod(env, bridge, resolve_method, java_name);
    (*env)->DeleteLocalRef(env, java_name);
    require_matching_jar(true);
    return function;
}

int jvm_call(void) {
    jint outcome = (*env)->CallStaticIntMethodA(env, bridge, call_method, NULL);
    /* Java reports its own failures in the frame. This is one that struck while it did so. */
    if (java_threw())
        ereport(ERROR, errcode(ERRCODE_EXTERNAL_ROUTINE_EXCEPTION), errmsg("the JVM failed during a call"),
                errdetail("The server's log has the cause."));
    return outcome;
}
