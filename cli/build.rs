//! Links the release binary statically where glibc allows it: loading shared libraries takes a
//! sixth of a typical run, and scripts make thousands of those.
//!
//! `-C target-feature=+crt-static` does the same, but Cargo cannot set it for one binary, and
//! procedural macros do not build with it. So linker scripts stand in for the shared libraries.
//! Unless a trial program links and runs that way, the binary stays dynamic.

use std::{env, fs, io, path::Path, process::Command};

const STAND_INS: [(&str, &str); 3] = [
    ("libc.so", "GROUP(-l:libc.a -l:libgcc.a -l:libgcc_eh.a)"),
    ("libgcc_s.so", "INPUT(-l:libgcc_eh.a)"),
    ("libm.so", "INPUT(-l:libm.a)"),
];

const TRIAL: &str = "fn main() { std::thread::spawn(|| println!()).join().unwrap() }";

fn works(folder: &Path, arguments: &[String]) -> io::Result<bool> {
    for (name, script) in STAND_INS {
        fs::write(folder.join(name), script)?;
    }
    fs::write(folder.join("trial.rs"), TRIAL)?;
    let mut compile = Command::new(env::var_os("RUSTC").unwrap_or_default());
    compile
        .arg(folder.join("trial.rs"))
        .arg("--out-dir")
        .arg(folder);
    compile.args(
        arguments
            .iter()
            .map(|argument| format!("-Clink-arg={argument}")),
    );
    Ok(compile.output()?.status.success()
        && Command::new(folder.join("trial"))
            .output()?
            .status
            .success())
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let variable = |name| env::var(name).unwrap_or_default();
    // Whoever cross-compiles or chooses a linker or flags has their own idea of linking.
    let plain = variable("TARGET") == variable("HOST")
        && variable("RUSTC_LINKER").is_empty()
        && variable("CARGO_ENCODED_RUSTFLAGS").is_empty();
    let folder = variable("OUT_DIR");
    let arguments = [format!("-L{folder}"), "-static-pie".into()];
    if plain
        && variable("PROFILE") == "release"
        && variable("TARGET").ends_with("linux-gnu")
        && works(folder.as_ref(), &arguments).unwrap_or(false)
    {
        for argument in arguments {
            println!("cargo::rustc-link-arg-bins={argument}");
        }
    }
}
