#include "postgres.h"

#include <limits.h>
#include <unistd.h>

#include "miscadmin.h"
#include "utils/guc.h"
#include "utils/varlena.h"

#include "settings.h"

#define LIBJVM "/lib/server/libjvm.so"
#define SYSTEM_JAVA "/usr/bin/java"

static char *java_home;
static char *jar;
static char *jvm_options;

static bool split_options(const char *options, List **words) {
    return SplitGUCList(pstrdup(options), ',', words);
}

static bool check_options(char **options, void **extra, GucSource source) {
    List *words;
    if (split_options(*options, &words))
        return true;
    GUC_check_errdetail(
        "Separate the options with commas, and put one that holds a comma or a space in double quotes.");
    return false;
}

/* Each can run any code as the server's user, so only a superuser may set it. */
static void define_setting(const char *name, const char *description, char **value, GucStringCheckHook check) {
    DefineCustomStringVariable(name, description, "Read when a connection first calls a function of the extension.",
                               value, "", PGC_SUSET, GUC_SUPERUSER_ONLY, check, NULL, NULL);
}

void define_settings(void) {
    define_setting("numerals.java_home", "Folder of the Java runtime; empty to look for one.", &java_home, NULL);
    define_setting("numerals.jar", "Path of numerals.jar; empty for the installed one.", &jar, NULL);
    define_setting("numerals.jvm_options", "More options for the JVM, separated by commas.", &jvm_options,
                   check_options);
#if PG_VERSION_NUM >= 150000
    MarkGUCPrefixReserved("numerals");
#else
    EmitWarningsOnPlaceholders("numerals");
#endif
}

/* The runtime of the build is known to be new enough. Where it is gone, the system's own takes its place. */
static const char *default_java_home(void) {
    char java[PATH_MAX];
    if (access(BUILD_JAVA_HOME LIBJVM, R_OK) == 0 || realpath(SYSTEM_JAVA, java) == NULL)
        return BUILD_JAVA_HOME;
    get_parent_directory(java);
    get_parent_directory(java);
    return pstrdup(java);
}

char *configured_libjvm(void) {
    char *path = psprintf("%s" LIBJVM, *java_home ? java_home : default_java_home());
    if (access(path, R_OK) != 0)
        ereport(ERROR, errcode(ERRCODE_UNDEFINED_FILE), errmsg("could not find a JVM at \"%s\": %m", path),
                errhint("Install Java 17 or later, and set numerals.java_home to its folder."));
    return path;
}

static char *installed_jar(void) {
    char share[MAXPGPATH];
    get_share_path(my_exec_path, share);
    return psprintf("%s/extension/numerals.jar", share);
}

char *configured_jar(void) {
    char *path = *jar ? pstrdup(jar) : installed_jar();
    if (access(path, R_OK) != 0)
        ereport(ERROR, errcode(ERRCODE_UNDEFINED_FILE), errmsg("could not read \"%s\": %m", path),
                errhint("Set numerals.jar to the path of numerals.jar, where the server's user can read it."));
    return path;
}

List *configured_jvm_options(void) {
    List *words = NIL;
    split_options(jvm_options, &words);
    return words;
}
