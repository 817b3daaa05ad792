# Each target installs the tools that it lacks. Rust and Node are taken as given.

WASM := scripts/with-target wasm32-unknown-unknown
BARE := scripts/with-target wasm32v1-none
BIN := node_modules/.bin

.PHONY: serve dist library binary test lint test-rust test-js bench assets
.NOTPARALLEL:

serve:
	scripts/setup wasm-bindgen trunk
	$(WASM) trunk serve

# Trunk builds the library first.
dist:
	scripts/setup wasm-bindgen trunk
	$(WASM) trunk build

library:
	scripts/build-library

binary:
	cargo build --release --locked --package brieskorn

test: lint test-rust test-js

# The bare target has no std, and brings in the core's simd128 kernels. tsc reads the library's bindings.
lint: library
	scripts/setup lints
	for manifest in Cargo.toml $(wildcard fuzz/Cargo.toml); do \
	  cargo fmt --manifest-path $$manifest --all --check && \
	  cargo clippy --manifest-path $$manifest --workspace --all-targets --all-features -- -D warnings || exit 1; \
	done
	RUSTDOCFLAGS="-D warnings" cargo doc --locked --no-deps
	$(BARE) cargo build --locked --package brieskorn-core --target wasm32v1-none
	$(BARE) cargo clippy --locked --package brieskorn-core --target wasm32v1-none -- -D warnings
	$(BIN)/biome ci --error-on-warnings
	$(BIN)/tsc
	$(BIN)/tsc --project www/offline

test-rust:
	scripts/setup singular
	cargo test --locked

test-js: binary dist
	scripts/setup chromium
	node --test --test-concurrency=1 --test-reporter=spec tests/*/*.test.js

bench: binary dist
	scripts/setup singular chromium debian:hyperfine
	cargo build --release --locked --package brieskorn-core --features benchmarks --example profile
	node bench/run.js
	node bench/page.js

# The committed files that are made from others: fonts, icons and the README's screenshot.
assets: dist
	scripts/setup chromium
	node scripts/subset-fonts.js
	node scripts/render-images.js
