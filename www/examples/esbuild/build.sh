npx esbuild --bundle --format=esm --outdir=out --loader:.wasm=copy \
  main=main.js worker=brieskorn/worker engine=brieskorn/engine.wasm
