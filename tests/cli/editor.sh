# The editor, in Chromium. ONLY=PATTERN picks tests by name, and SCREENSHOTS=FOLDER keeps a picture of each failure.
set -eu
bundle=$(mktemp)
trap 'rm -f "$bundle"' EXIT
cd "$ROOT"
node_modules/.bin/esbuild tests/browser/all.ts --bundle --platform=node --format=esm --packages=external >"$bundle"
node --input-type=module --test-reporter=spec --test-name-pattern="${ONLY:-.}" <"$bundle"
