//! Loads the Singular export into Singular, which must be installed, and checks it there.

mod common;

use common::{finish, run, spawn};

/// Prints `1` for each property that holds. `@` keeps these names apart from the variables.
const CHECK: &str = r#"
int @n = nvars(R) - 2; int @mu = nrows(A1); int @i, @j, @order;
poly @theta = var(@n + 1);
ideal @partials;
for (@i = 1; @i <= @n; @i++) { @partials[@i] = diff(f, var(@i)); }
ideal @jacobian = std(@partials + ideal(@theta, var(@n + 2)));

// At theta = 0, phi is a basis of the Jacobian ring.
vdim(@jacobian) == @mu && size(phi) == @mu;
vdim(@jacobian) == 0 || rank(coeffs(reduce(phi, @jacobian), kbase(@jacobian))) == @mu;

// The defining equation, order by order in theta: sum g_i * df/dx_i = theta * sum dg_i/dx_i.
int @holds = 1; poly @rest, @low; matrix @g;
for (@j = 1; @j <= @mu; @j++) {
  @rest = f*phi[@j] + @theta^2*diff(phi[@j], @theta) - @theta*A1[@j,@j]*phi[@j];
  for (@i = 1; @i <= @mu; @i++) { @rest = @rest - phi[@i]*A0[@i,@j]; }
  for (@order = 0; @order < 20 && @rest != 0; @order++) {
    @low = subst(@rest, @theta, 0);
    @g = lift(@partials, @low);
    @rest = (@rest - @low)/@theta;
    for (@i = 1; @i <= @n; @i++) { @rest = @rest + diff(@g[@i,1], var(@i)); }
  }
  @holds = @holds && @rest == 0;
}
@holds;

// The critical values are the eigenvalues of A0.
poly @product = 1;
for (@i = 1; @i <= size(criticalValues); @i++) {
  @product = @product*criticalValues[@i][1]^criticalValues[@i][2];
}
if (@mu == 0) { @product == 1; } else { @product == det(var(@n + 2)*freemodule(@mu) - A0); }
quit;
"#;

fn check(script: &str) -> String {
    let singular = spawn("Singular", &["--quiet", "--no-rc", "--no-tty"]);
    finish(singular, format!("{script}{CHECK}").as_bytes()).stdout
}

fn export(variables: &str, text: &str) -> String {
    let done = run(&[
        "--format=singular",
        "--critical-values",
        "--vars",
        variables,
        text,
    ]);
    assert_eq!(done.code, 0, "{}", done.stderr);
    done.stdout
}

#[test]
fn singular_confirms_the_export() {
    for (variables, text) in [
        ("x,y", "x^2+y^2+x^2*y^2"),
        ("x,y,z", "x+y+z+x^2*y^2*z^2"),
        ("x,y", "x*(x^2+y^3)^2+x"),
        ("x,y", "x^4/3+y^3-123456789012345678901/7*x*y"),
        ("ring,f", "ring^3+f^3+ring*f"),
        ("theta,t,A0", "theta^3+t^3+A0^2+theta*t"),
        ("x,x2,A", "x^3+x2^2+A^2-x"),
        ("x,y", "x+y^2"),
    ] {
        assert_eq!(check(&export(variables, text)), "1\n1\n1\n1\n", "{text}");
    }
}

#[test]
fn the_check_notices_a_wrong_spectrum() {
    let script = export("x,y", "x^2+y^2+x^2*y^2") + "A1[1,1] = 1/3;";
    // Singular also complains that a remainder is not in the Jacobian ideal.
    let output = check(&script);
    let verdicts: Vec<_> = output
        .lines()
        .filter(|line| !line.starts_with("   ? "))
        .collect();
    assert_eq!(verdicts, ["1", "1", "0", "1"], "{output}");
}
