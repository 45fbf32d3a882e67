# Starts the JVM, for a script that has set $home, $executable and $checkout.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null; then
  echo "pinion: cannot find $java: set JAVA_HOME to Java 17 or later" >&2
  exit 127
fi

# In the C locale a JVM cannot read an argument that is not all ASCII, and it falls back to that
# locale when the one that is named is not installed.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) if [ -n "${LC_ALL-}" ]; then export LC_ALL=C.UTF-8; else export LC_CTYPE=C.UTF-8; fi ;;
  C.*) ;;
  *) case $(locale 2>&1 >/dev/null || true) in *LC_*) export LC_ALL=C.UTF-8 ;; esac ;;
esac

# Children inherit the further descriptors that this process was given, which the JVM cannot tell
# from its own. Those by which the shell reads its scripts are not among them.
descriptors=''
for open in /proc/$$/fd/*; do
  case ${open##*/} in
    0 | 1 | 2) ;;
    *) [ ! -e "$open" ] || [ "$open" -ef "$0" ] || [ "$open" -ef "$home/lib/launch.sh" ] ||
      descriptors=$descriptors,${open##*/} ;;
  esac
done

# A shell adds variables and drops those whose names it cannot spell, so env is made from a copy of
# what this process was given. One variable can hold no more than 128 KB.
unset PINION_ENVIRON
if [ -r /proc/$$/environ ] && given=$(base64 /proc/$$/environ 2>/dev/null) &&
  [ ${#given} -lt 100000 ]; then
  export PINION_ENVIRON="$given"
fi

# A JVM that cannot use the archive of classes goes on without it.
mode=classpath last=''
for argument; do
  case $last:$argument in
    --jit:* | --profile:*) ;;
    *:--felix | *:--deploy | *:--gogo) mode=felix ;;
    *:-*) ;;
    *) break ;;
  esac
  last=$argument
done
archive='' saved=''
class_cache=$home/lib/class-cache.sh
[ -z "${checkout:=}" ] || class_cache=$checkout/dist/src/archive/lib/class-cache.sh
[ ! -f "$class_cache" ] || . "$class_cache"

terminal=false
[ ! -t 0 ] || terminal=true

# Only a prompt needs the line editor, which calls native code. A script pays for neither.
editor=''
case $terminal:${1--} in
  true:-*) editor=$home/lib/terminal/jline.jar ;;
esac

set -f
exec "$java" "@$home/lib/jvm.options" \
  ${archive:+"$archive"} ${saved:+"-Dpinion.cache=$saved"} \
  ${editor:+--enable-native-access=ALL-UNNAMED} \
  ${descriptors:+"-Dpinion.descriptors=${descriptors#,}"} ${JAVA_OPTS-} \
  "-Dpinion.home=$home" "-Dpinion.executable=$executable" "-Dpinion.terminal=$terminal" \
  ${CLASSPATH:+"-Dpinion.classpath=$CLASSPATH"} \
  -cp "$home/lib/*${editor:+:$editor}${CLASSPATH:+:$CLASSPATH}" org.piniontcl.launcher.Main "$@"
