# shellcheck shell=sh
# Starts Java for both bin/palletpool in the archive and ./palletpool in a checkout.
# JAVA_HOME chooses the Java. JAVA_OPTS adds options for it, which win over the ones here.
# PALLETPOOL_CLASSPATH adds jars with further backends.

say() {
    printf 'palletpool: %s\n' "$*" >&2
}

fail() {
    say "$@"
    exit 2
}

find_java() {
    if [ -n "${JAVA_HOME-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; point it at Java 17 or later"
    else
        java=$(command -v java) || fail "there is no java on the PATH; install Java 17 or later, or set JAVA_HOME"
    fi
    java_version=$("$java" -fullversion 2>&1) || fail "$java does not run: $java_version"
    java_version=${java_version##*full version }
    case $java_version in
        \"[1-9][!0-9]* | \"1[0-6][!0-9]*) fail "$java is version $java_version; set JAVA_HOME to Java 17 or later" ;;
    esac
}

# Under an ASCII locale, or one that is not installed, Java cannot open a path with an umlaut.
allow_any_path() {
    case $(locale charmap 2>&1) in
        *ASCII | ANSI_X3.4-1968 | *' '*) export LC_ALL=C.UTF-8 ;;
    esac
}

# Prints the user's entries, each after a colon, but no empty one: Java would take that for the working directory.
# Java passes over a missing entry in silence, which would leave the user wondering where the backend is.
further_classpath() (
    set -f
    IFS=:
    for entry in $PALLETPOOL_CLASSPATH; do
        path=${entry%\*}
        [ -e "${path:-.}" ] || fail "PALLETPOOL_CLASSPATH names $entry, which does not exist"
        printf %s "${entry:+:$entry}"
    done
)

# Succeeds for a command that the flow backend will have done within seconds: one on files of up to 4 MB, or about
# 70,000 clients. A table of distances may be larger, since a few plain loops parse it.
is_short_run() (
    case ${1-} in solve | verify | book) ;; *) exit 1 ;; esac
    for word; do
        shift
        case $word in
            --backend) [ "${1-}" = flow ] || exit 1 ;;
            --backend=flow) ;;
            --backend* | --solver-command* | --all-lanes | --truck-* | --min-lot*) exit 1 ;;
            --*=*) word=${word#*=} ;;
        esac
        case $word in /*) ;; *) word=./$word ;; esac
        if [ -e "$word" ]; then set -- "$@" "$word"; fi
    done
    [ $# = 0 ] || [ -z "$(find -L "$@" -maxdepth 1 -type f -size +8000 ! -name distances.csv 2>&1)" ]
)

# Takes the folder with palletpool.jar and lib, the cache's folder or '', and the command's arguments.
launch() {
    program=$1 cache=$2
    shift 2
    export PALLETPOOL_CACHE="$cache" # Java unpacks the native libraries there
    collector=-XX:+UseParallelGC
    heap=-XX:MaxRAMPercentage=75
    native=--enable-native-access=ALL-UNNAMED
    usual_options="$collector $heap $native"

    # A solve is often over in a second. So loops leave the interpreter early, and the optimising compiler keeps to the
    # hottest code: it would otherwise still be busy with the file readers when the solver needs it.
    compiler="-XX:Tier3BackEdgeThreshold=2000 -XX:Tier4InvocationThreshold=150000 -XX:Tier4MinInvocationThreshold=20000
        -XX:Tier4CompileThreshold=400000 -XX:Tier4BackEdgeThreshold=800000"

    # Most code never gets that far. Counting its calls and branches would cost a short run a fifth of its time.
    compiler="$compiler -XX:+UnlockDiagnosticVMOptions -XX:-C1ProfileCalls -XX:-C1ProfileVirtualCalls
        -XX:-C1ProfileInlinedCalls -XX:-C1ProfileBranches -XX:-C1ProfileCheckcasts"

    # The shortest runs are over before the optimising compiler has paid for its core, and for the counters that it needs.
    # They also spend less on collecting a small heap again and again than on the page faults of a large one.
    if is_short_run "$@"; then
        compiler="$compiler -XX:TieredStopAtLevel=1"
        collector="-XX:+UseSerialGC -Xmn16m"
    fi

    # Where Linux hands out huge pages only on request, they save a short run a tenth of its time in page faults.
    pages='' page_mode=/sys/kernel/mm/transparent_hugepage/enabled
    if [ -r $page_mode ] && read -r mode <$page_mode; then
        case $mode in *'[madvise]'*) pages=-XX:+UseTransparentHugePages ;; esac
    fi

    # Leaves out what the user has chosen in any of Java's variables: two collectors would clash.
    set -f # the options are split into words, but are no file patterns
    for option in ${JAVA_OPTS-} ${JDK_JAVA_OPTIONS-} ${JAVA_TOOL_OPTIONS-} ${_JAVA_OPTIONS-}; do
        case $option in
            -XX:+Use*GC) collector= ;;
            -XX:MaxRAMPercentage=*) heap= ;;
            -Xshare:* | -XX:*Archive* | -XX:AOT*) cache= ;;
        esac
    done
    set +f

    classpath=$program/palletpool.jar class_data=
    if [ -n "$cache" ] && find_class_data "$program" "$cache" "$usual_options"; then
        # shellcheck disable=SC2154 # class-data.sh sets it
        classpath=$shared/palletpool.jar class_data=$shared/classes.jsa
    fi
    if [ -n "${PALLETPOOL_CLASSPATH-}" ]; then
        classpath=$classpath$(further_classpath) || exit
    fi

    # Java would print its own complaints on standard output, in the middle of a JSON document.
    # Class data that does not fit is no complaint: Java then starts without it.
    output="-XX:+DisplayVMOutputToStderr -Xlog:all=off:stdout -Xlog:all=warning,cds*=off:stderr"
    if [ -t 2 ] && [ "${TERM-}" != dumb ]; then output="$output -Dpalletpool.progress=true"; fi

    set -f
    # shellcheck disable=SC2086
    exec "$java" $collector $heap $native $compiler $pages $output ${class_data:+"-XX:SharedArchiveFile=$class_data"} \
        ${JAVA_OPTS-} -cp "$classpath" org.palletpool.cli.Main "$@"
}
