# The installed tree works after it has been moved, and uninstalls whole. The Debian package holds the same.
set -eu
"$ROOT/packaging/install" "$SCILET" "$PWD/first place/usr"
mv "first place/usr" moved
PATH=$PWD/moved/bin:$PATH
version=$(scilet --version)

scilet -e 'demos()' | grep -q "are in $(pwd -P)/moved/share/scilet/demos"
scilet sim moved/share/scilet/demos/c_block.cosf | grep -q '^ramps: 200 rows'
printf '#!/usr/bin/env scilet\nmprintf("%%s\\n", sciargs()($));\n' >script
chmod +x script
[ "$(./script last)" = last ]

# Every command and option is in the manual page and in the completion.
# offers WORD...: what bash offers for the last word
offers() {
    bash -c '. moved/share/bash-completion/completions/scilet
        COMP_WORDS=(scilet "$@") COMP_CWORD=$#
        _scilet scilet "${!#}"
        printf "%s\n" "${COMPREPLY[@]}"' bash "$@"
}
sed 's/\\-/-/g' moved/share/man/man1/scilet.1 >manual
commands=$(scilet --help | sed -n 's/^scilet \([a-z][a-z]*\).*/\1/p')
[ "$(echo "$commands" | wc -l)" -ge 5 ]
for command in $commands; do
    [ "$(scilet "$command" --version)" = "$version" ]
    scilet "$command" --help >help
    grep -q "^scilet $command " help
    grep -q "^.SS scilet $command " manual
    offers "" | grep -qx "$command"
    offers "$command" - >offered
    for option in $(sed -n 's/^  \(-[a-z-]*\).*/\1/p' help); do
        grep -q -- "^.B $option" manual
        grep -qx -- "$option" offered
    done
done
[ "$(offers sweep --tr)" = --traces ]
if command -v groff >/dev/null; then
    [ -z "$(groff -man -Tutf8 -ww -z moved/share/man/man1/scilet.1 2>&1)" ]
fi

if command -v pkg-config >/dev/null; then
    export PKG_CONFIG_PATH="$PWD/moved/share/pkgconfig"
    [ "scilet $(pkg-config --modversion scilet)" = "$version" ]
    printf '#include <scicos_block4.h>\nvoid one(scicos_block *b, int flag) { b->z[0] = flag + get_scicos_time(); }\n' >one.c
    include=$(pkg-config --cflags scilet)
    cc -Wall -Werror -shared -fPIC $include one.c -o one.so
    scilet -e 'link("./one.so", "one", "c"); assert_checktrue(c_link("one"));'
fi

if command -v dpkg-shlibdeps >/dev/null; then
    DPKG_DEB_COMPRESSOR_TYPE=none "$ROOT/packaging/deb" "$SCILET" . >output
    dpkg-deb --field scilet_*.deb Depends | tr -d ' ' | tr ',|' '\n\n' | sed 's/(.*//' >depends
    for package in libc6 libsundials-cvode6 libopenblas0 libzip4 libcairo2 x11-common gcc; do
        grep -qx "$package" depends
    done
    if grep -q openmpi depends; then exit 1; fi
    dpkg-deb --extract scilet_*.deb unpacked
    [ "$(find unpacked/usr -type f | wc -l)" -eq "$(find moved -type f | wc -l)" ]
    unpacked/usr/bin/scilet -e 'demos("thermostat")' | grep -q heater
fi

"$ROOT/packaging/uninstall" moved
[ -z "$(find moved ! -type d)" ]
