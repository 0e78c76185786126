# The desktop that the workbench and report tests need: system packages and, where there is no display, a virtual one.

missing_packages() {
    [ "$(uname)" = Linux ] || return 0
    PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep -q 'libgtk-3\.so\.0' || echo libgtk-3-0
    fc-list 2>/dev/null | grep -q . || echo fontconfig fonts-dejavu-core
    command -v chromium >/dev/null || command -v chromium-browser >/dev/null || command -v google-chrome >/dev/null ||
        echo chromium
    # command:package
    for need in Xvfb:xvfb openbox:openbox xdotool:xdotool git:git; do
        command -v "${need%:*}" >/dev/null || echo "${need#*:}"
    done
}

apt_install() {
    command -v apt-get >/dev/null || return
    if [ "$(id -u)" = 0 ]; then as_root=env; else as_root='sudo -n env'; fi
    $as_root apt-get -qq update
    $as_root DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120 install --no-install-recommends "$@"
}

install_packages() {
    set -- $(missing_packages)
    [ $# -gt 0 ] || return 0
    say "installing $*"
    apt_install "$@" >"$state/packages.log" 2>&1 </dev/null
    set -- $(missing_packages)
    [ $# = 0 ] || fail "the tests need packages that could not be installed. Install them (these are Debian's names): $*"
}

# Starts Xvfb on a free display, with a window manager so that windows get the focus, until this shell ends.
start_display() {
    number=$(mktemp)
    Xvfb -displayfd 3 -screen 0 1600x1000x24 -nolisten tcp -noreset 3>"$number" >/dev/null 2>&1 9>&- &
    display_pid=$!
    trap stop_display EXIT
    trap 'exit 130' INT TERM HUP
    until [ -s "$number" ]; do
        kill -0 "$display_pid" 2>/dev/null || fail "Xvfb did not start"
        sleep 0.1
    done
    DISPLAY=:$(cat "$number")
    rm -f "$number"
    export DISPLAY GDK_BACKEND=x11 NO_AT_BRIDGE=1
    openbox >/dev/null 2>&1 9>&- &
}

# The window manager ends with its display.
stop_display() {
    kill "$display_pid" 2>/dev/null
}
