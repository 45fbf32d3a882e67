# Sets $archive to the user's archive of classes for $java, $home and $mode. Such an archive fits one
# JVM and one installation, so none is shipped: the first run has it made in the background.

cache=${PINION_CACHE-${XDG_CACHE_HOME:-${HOME:+$HOME/.cache}}}
if [ -n "$cache" ]; then
  [ -n "${PINION_CACHE-}" ] || cache=$cache/pinion
  key=$(LC_ALL=C TZ=UTC ls -cilLn "$(command -v "$java")" "$home"/lib/*.jar | cksum)
  archive=$cache/$mode-${key%% *}.jsa
  if [ ! -f "$archive" ]; then
    (
      (
        umask 077
        mkdir -p "$cache" || exit
        find "$cache" -maxdepth 1 \( -name 'classpath-[0-9]*.jsa*' -o -name 'felix-[0-9]*.jsa*' \) \
          \( -mtime +30 -o ! -name '*.jsa' -mtime +0 \) -exec rm -f {} +
        # Only one run makes it, and a failure is not repeated within a day.
        (set -C && : >"$archive.tried") || exit
        if [ "$mode" = felix ]; then set -- --felix; else set --; fi
        nice "$java" -XX:-UsePerfData "-XX:ArchiveClassesAtExit=$archive.new" "-Dpinion.home=$home" \
          -cp "$home/lib/*" org.piniontcl.launcher.Main "$@" "$home/lib/training.tcl" &&
          mv -f "$archive.new" "$archive" && rm -f "$archive.tried"
      ) &
    ) </dev/null >/dev/null 2>&1
  fi
fi
