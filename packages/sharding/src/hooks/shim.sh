# The start of each program in the hooks' `bin`. Scripts set NODE_OPTIONS and PYTHONPATH for themselves, and this puts
# the hooks back. The action has set the variables whose names start with "pitcrew_".
if [ "$pitcrew_name" = go ]; then
  case $1 in
    test | tool | run | -C* | --C*) exec "$pitcrew_node" "$pitcrew_go" "$pitcrew_folder" "$@" ;;
  esac
fi
case $NODE_OPTIONS in
  *"$pitcrew_option"*) ;;
  *) export NODE_OPTIONS="${NODE_OPTIONS:+$NODE_OPTIONS }$pitcrew_option" ;;
esac
case $PYTHONPATH in
  *"$pitcrew_python"*) ;;
  *) export PYTHONPATH="$pitcrew_python${PYTHONPATH:+$pitcrew_delimiter$PYTHONPATH}" ;;
esac

# The folder leaves PATH, or a shim of pyenv or asdf could find this program again.
pitcrew_rest=":$PATH:"
while :; do
  case $pitcrew_rest in
    *":${0%/*}:"*) pitcrew_rest="${pitcrew_rest%%":${0%/*}:"*}:${pitcrew_rest#*":${0%/*}:"}" ;;
    *) break ;;
  esac
done
pitcrew_rest=${pitcrew_rest#:}
PATH=${pitcrew_rest%:}
exec "$pitcrew_name" "$@"
