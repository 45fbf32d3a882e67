# Sets $archive to the option that has $java use an archive of classes for $home and $mode. Such an
# archive fits one JVM and one installation, so none is shipped: the first run has it made.
# Sets $saved to the file in which that run noted what it found in the jars.

# Java 25 and later also keep linked classes, and the profiles of methods, in an AOT cache.
make_archive() {
  base=$cache/$1-$key
  # Only one run makes it, and a failure is not repeated within a day.
  (set -C && : >"$base.tried") || return
  if [ "$1" = felix ]; then set -- --felix; else set --; fi
  if "$java" -XX:+PrintFlagsInitial | grep -q AOTCacheOutput; then
    made=$base.aot option=-XX:AOTCacheOutput turns=60
  else
    made=$base.jsa option=-XX:ArchiveClassesAtExit turns=2
  fi
  nice "$java" "@$home/lib/jvm.options" "$option=$made.new" "-Dpinion.home=$home" \
    "-Dpinion.cache=$base.saved" -Dpinion.training=true \
    -cp "$home/lib/*" org.piniontcl.launcher.Main "$@" "$training" "$turns" &&
    mv -f "$made.new" "$made" && rm -f "$base.tried"
}

if [ -n "$checkout" ]; then
  cache=$home/cache
  training=$checkout/bundles/osgi/src/main/resources/org/piniontcl/osgi/training.tcl
else
  cache=${PINION_CACHE-${XDG_CACHE_HOME:-${HOME:+$HOME/.cache}}}
  [ -z "$cache" ] || [ -n "${PINION_CACHE-}" ] || cache=$cache/pinion
  training=$home/lib/training.tcl
fi

if [ -n "$cache" ]; then
  key=$(LC_ALL=C TZ=UTC ls -cilLn "$(command -v "$java")" "$home"/lib/*.jar \
    "$home"/felix/*.jar "$home"/felix/*/*.jar 2>/dev/null | cksum)
  key=${key%% *}
  if [ -f "$cache/$mode-$key.aot" ] || [ -f "$cache/$mode-$key.jsa" ]; then
    :
  elif [ -n "$checkout" ]; then
    # A checkout waits for them, as it does for its build.
    (mkdir -p "$cache" && make_archive classpath && make_archive felix) </dev/null >/dev/null 2>&1 || :
  else
    (
      (
        umask 077
        mkdir -p "$cache" || exit
        find "$cache" -maxdepth 1 \( -name 'classpath-[0-9]*' -o -name 'felix-[0-9]*' \) \
          \( -mtime +30 -o ! -name '*.jsa' ! -name '*.aot' ! -name '*.saved' -mtime +0 \) -exec rm -f {} +
        make_archive "$mode"
      ) &
    ) </dev/null >/dev/null 2>&1
  fi
  [ ! -f "$cache/$mode-$key.jsa" ] || archive=-XX:SharedArchiveFile=$cache/$mode-$key.jsa
  # A JVM refuses to start with both an AOT cache and any of these.
  case "${JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-}" in
    *-Xshare* | *SharedArchive* | *ClassList* | *ArchiveClasses* | *:AOT*) ;;
    *) [ ! -f "$cache/$mode-$key.aot" ] || archive=-XX:AOTCache=$cache/$mode-$key.aot ;;
  esac
  # Further jars may have extensions of their own.
  [ -z "$archive" ] || [ -n "${CLASSPATH-}" ] || saved=$cache/$mode-$key.saved
fi
