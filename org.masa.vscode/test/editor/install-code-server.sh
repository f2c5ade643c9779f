#!/usr/bin/env bash
# Installs code-server, which is VS Code served to a browser, into the user's cache folder, once.
# Prints the folder. Needs npm, g++, make and python3, on Linux.
set -euo pipefail

code_server_version=4.139.1
node_version=24.24.0
node_package=node-linux-$(node -p process.arch)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/masa
home=$cache/code-server-$code_server_version

install() {
  rm -rf "$home"
  mkdir -p "$home"
  cd "$home"
  echo '{"private": true}' >package.json
  npm install --ignore-scripts --no-audit --no-fund --save-exact \
    "$node_package@$node_version" "code-server@$code_server_version"

  # code-server wants a newer Node than the extension's build does, so it runs on its own.
  ln -s "node_modules/$node_package" node
  export PATH=$home/node/bin:$PATH npm_config_nodedir=$home/node
  cd node_modules/code-server/lib/vscode
  npm install --omit=dev --ignore-scripts --no-audit --no-fund
  npm rebuild @vscode/spdlog @vscode/native-watchdog
  cd extensions
  npm install --omit=dev --ignore-scripts --no-audit --no-fund

  # These would reach for the network on the first start.
  rm -rf copilot github github-authentication microsoft-authentication
  touch "$home/complete"
}

mkdir -p "$cache"
exec 9>"$home.lock"
flock 9
[ -e "$home/complete" ] || install >&2
echo "$home"
