# Each target installs the tools that it lacks. Rust, Node and Python are taken as given.

WASM := scripts/with-target wasm32-unknown-unknown
BARE := scripts/with-target wasm32v1-none
ARM := aarch64-unknown-linux-gnu
BIN := node_modules/.bin
VENV := .tools/python/bin

.PHONY: serve dist library binary wheel test lint test-rust test-js test-python test-arm bench assets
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

# It goes to target/wheels, and into the environment of the tests.
wheel:
	scripts/setup python
	rm -rf target/wheels
	$(VENV)/maturin build
	$(VENV)/pip install --quiet --force-reinstall target/wheels/*.whl

test: lint test-rust test-js test-python

# The bare target has no std, and brings in the core's simd128 kernels. tsc reads the library's bindings.
lint: library
	scripts/setup lints python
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
	$(VENV)/ruff check
	$(VENV)/ruff format --check
	$(VENV)/mypy

test-rust:
	scripts/setup singular
	cargo test --locked

test-js: binary dist
	scripts/setup chromium firefox
	node --test --test-concurrency=1 --test-reporter=spec tests/*/*.test.js

test-python: binary wheel
	$(VENV)/pytest

# The NEON kernels, under emulation. It is no part of `test`, since it may have to build std.
test-arm: export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER = aarch64-linux-gnu-gcc
test-arm: binary
	scripts/setup lints debian:qemu-user debian:gcc-aarch64-linux-gnu debian:libc6-dev-arm64-cross
	scripts/with-target $(ARM) cargo clippy --locked --package brieskorn-core --target $(ARM) -- -D warnings
	scripts/with-target $(ARM) cargo build --release --locked --package brieskorn --target $(ARM) --target-dir target/arm
	node --test --test-reporter=spec tests/arm/identical.js

bench: binary dist wheel
	scripts/setup singular chromium debian:hyperfine
	cargo build --release --locked --package brieskorn-core --example profile
	node bench/run.js
	node bench/page.js
	$(VENV)/python bench/python.py target/release/examples/profile

# The committed files that are made from others: fonts, icons and the README's screenshot.
assets: dist
	scripts/setup chromium
	node scripts/subset-fonts.js
	node scripts/render-images.js
