#!/bin/sh
# Tycho needs Maven 3.9. Whichever Maven is installed fetches it once, with the user's own settings.
set -eu
version=3.9.16
store=$HOME/.m2/dist
maven=$store/apache-maven-$version
if [ ! -x "$maven/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "mvnw: Maven was not found. Install Maven 3.6 or later and put mvn on the PATH." >&2
    exit 2
  fi
  mkdir -p "$store"
  staging=$(mktemp -d "$store/fetch.XXXXXX")
  (
    cd "$staging"
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory="$staging" >&2
    tar xzf ./*.tar.gz
  )
  [ -d "$maven" ] || mv "$staging/apache-maven-$version" "$maven"
  rm -rf "$staging"
fi
cd "$(dirname "$0")"
exec "$maven/bin/mvn" "$@"
