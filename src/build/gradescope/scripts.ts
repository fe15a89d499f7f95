import { PINNED_NODE, RUNTIME_DEPENDENCIES } from "../package/packed-files.ts";

const NODE_MAJOR = parseInt(PINNED_NODE);
const PACKAGES = Object.entries(RUNTIME_DEPENDENCIES)
  .map(([name, range]) => `${name}@${range.replace(/^[~^]/, "")}`)
  .join(" ");

/** Gradescope runs this once, with a network, when it builds the image. */
export const SETUP_SCRIPT = `#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"

case "$(uname -sm)" in
  "Linux x86_64") arch=x64 ;;
  "Linux aarch64" | "Linux arm64") arch=arm64 ;;
  *) echo "setup.sh needs Linux on x64 or arm64, not $(uname -sm)." >&2; exit 1 ;;
esac

# The distribution's Node is too old to grade with, but its npm can fetch a newer one.
if ! command -v npm >/dev/null; then
  export DEBIAN_FRONTEND=noninteractive
  apt-get update
  apt-get install --yes --no-install-recommends ca-certificates npm
fi

npm install --prefix "$PWD" --no-save --ignore-scripts --no-bin-links --no-audit --no-fund \\
  "node-linux-$arch@${PINNED_NODE}" ${PACKAGES}
chmod +x "node_modules/node-linux-$arch/bin/node"

bash ./run_autograder --self-check
`;

/** Gradescope copies this beside the folders source, submission and results, and runs it offline. */
export const RUN_SCRIPT = `#!/usr/bin/env bash
set -u
here=$(cd "$(dirname "$0")" && pwd)
mode=\${1:-}

if [ -d "$here/samekey" ]; then source=$here; else source=$here/source; fi
root=$here
if [ "$source" = "$here" ] && [ ! -d "$here/submission" ]; then
  if [ "\${here##*/}" = source ] || [ -d "$here/../submission" ]; then root=$(dirname "$here"); fi
fi

# Takes fixed text only, so the JSON needs no escaping.
write_fault() {
  [ "$mode" = --self-check ] && return
  mkdir -p "$root/results"
  printf '{"score":0,"output_format":"text","output":"%s This is a fault of the autograder, not a mark: tell your instructor.","tests":[]}\\n' \\
    "$1" >"$root/results/results.json"
}

fail() {
  echo "run_autograder: $1" >&2
  write_fault "$1"
  exit 1
}

package_folders() {
  local folder=$source
  while [ -n "$folder" ]; do
    echo "$folder/node_modules"
    folder=\${folder%/*}
  done
  tr : '\\n' <<<"\${NODE_PATH:-}"
  tr : '\\n' <<<"$PATH" | sed -n 's|/\\.bin$||p'
  echo "$PWD/node_modules"
}

find_packages() {
  package_folders | while IFS= read -r folder; do
    if ${Object.keys(RUNTIME_DEPENDENCIES)
      .map((name) => `[ -d "$folder/${name}" ]`)
      .join(" && ")}; then
      cd "$folder" && pwd && break
    fi
  done
}

find_node() {
  { printf '%s\\n' "$packages"/node{-linux-*,}/bin/node; type -ap node; } | while IFS= read -r node; do
    case "$("$node" --version 2>/dev/null)" in v${NODE_MAJOR}.*) echo "$node" && break ;; esac
  done
}

# This stands if the run is killed.
write_fault "The autograder stopped before it had finished."

[ -f "$source/samekey/cli.js" ] || fail "The contents of the zip are not beside run_autograder or in source/."
packages=$(find_packages)
[ -n "$packages" ] || fail "The packages ${Object.keys(RUNTIME_DEPENDENCIES).join(" and ")} were not found. Run setup.sh, or set NODE_PATH to a node_modules folder that has them."
node=$(find_node)
[ -n "$node" ] || fail "Node ${NODE_MAJOR} was not found. Run setup.sh, or put it on the PATH."

# A module finds its packages by its own location, so the command runs beside a link to them.
work=$(mktemp -d) || fail "There is no room for temporary files."
trap 'rm -rf "$work"' EXIT
cp "$source"/samekey/* "$source/package.json" "$work" && ln -s "$packages" "$work/node_modules" ||
  fail "There is no room for temporary files."

"$node" "$work/cli.js" autograde "$source" "$root" "$@"
`;
