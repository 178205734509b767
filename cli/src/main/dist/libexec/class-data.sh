# shellcheck shell=sh disable=SC2154 # launch.sh sets java and java_version
# Class-data sharing: Java maps the classes of a typical run from one file, parsed and verified, lambdas included.
# It only saves time, so nothing here prints or ends the launch.

# Takes the program's folder, the cache and Java's options. Succeeds if the folder $shared is ready for use.
find_class_data() {
    case $2 in *:*) return 1 ;; esac # the separator of a class path
    shared=$2/palletpool-classes-$(class_data_key "$1" "$3" 2>/dev/null)
    is_complete "$shared" 2>/dev/null || make_class_data "$@" </dev/null >/dev/null 2>&1
}

# Java compares only a jar's size and time, which two reproducible builds can share, so our own jars count by content.
class_data_key() {
    sum=$({
        echo "$java_version $2"
        LC_ALL=C TZ=UTC0 ls -lLn "$java" "$1"/lib/*.jar
        cat "$1"/palletpool.jar "$1"/lib/palletpool-*.jar
    } | cksum)
    echo "${sum%% *}"
}

# The size is written last. Java 17 crashes on a file that was cut short, as by a power failure.
is_complete() {
    read -r size <"$1/size" && [ "$(wc -c <"$1/classes.jsa")" -eq "$size" ]
}

# Whoever makes the folder fills it, and other runs do without meanwhile. A failure is tried again after an hour.
# Folders older than 30 days go, since nothing else removes those of an earlier Java or palletpool.
make_class_data() (
    jars=$1 parent=$2 options=$3
    umask 077
    mkdir -p "$parent" || exit
    find "$parent"/palletpool-classes-* -prune \( -mtime +30 -o -name "${shared##*/}" -mmin +60 \) \
        -exec rm -rf {} + || true
    mkdir "$shared" || exit
    trap 'rm -rf "$shared"; exit 130' HUP INT TERM

    # Java 17 shares no class from a path with a space or an umlaut, so it gets to see the jars from here.
    cp "$jars/palletpool.jar" "$shared" && ln -s "$jars/lib" "$shared/lib" || exit
    unset JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS
    # shellcheck disable=SC2086
    set -- "$java" $options -XX:ErrorFile="$shared/crash.log" -cp "$shared/palletpool.jar"
    work=$shared/work
    mkdir "$work" || exit
    "$@" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$work/loaded" org.palletpool.cli.TrainingRun "$work" || exit
    # picocli's bytecode is so old that Java shares it only unlinked. These lines would have it linked.
    grep -Ev '^@.*picocli|^@cp org/palletpool/cli' "$work/loaded" >"$work/wanted" || exit
    "$@" -Xshare:dump -XX:SharedClassListFile="$work/wanted" -XX:SharedArchiveFile="$shared/classes.jsa" || exit
    rm -r "$work"
    wc -c <"$shared/classes.jsa" >"$shared/size"
)
