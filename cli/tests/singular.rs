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

fn singular(script: &str) -> String {
    let singular = spawn("Singular", &["--quiet", "--no-rc", "--no-tty"]);
    finish(singular, script.as_bytes()).stdout
}

fn check(script: &str) -> String {
    singular(&format!("{script}{CHECK}"))
}

/// What Singular prints for `questions` about the export that these arguments give.
fn ask(arguments: &[&str], questions: &str) -> String {
    let done = run(&[&["--format=singular"], arguments].concat());
    assert_eq!(done.code, 0, "{}", done.stderr);
    singular(&format!("{}{questions}\nquit;", done.stdout))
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

#[test]
fn singular_confirms_a_germ() {
    let questions = "
        map @moved = R, x + germPoint[1], y + germPoint[2], 0;
        poly @f = @moved(f) - jet(@moved(f), 0); ideal @phi = @moved(phi);
        ring @local = 0, (x, y), ds;
        poly f = imap(R, @f); ideal phi = imap(R, @phi); matrix A0 = imap(R, A0);
        ideal @jacobian = std(jacob(f));
        vdim(@jacobian) == ncols(phi);
        vdim(std(@jacobian + f)) == imap(R, tjurinaNumber);
        size(reduce(ideal(f*matrix(phi) - matrix(phi)*A0), @jacobian)) == 0;
        setring R; size(bernsteinRoots);";
    let at_origin = ask(&["--local", "--form=x*y", "x^5+x^2*y^2+y^5"], questions);
    assert_eq!(at_origin, "1\n1\n1\n6\n");
    let elsewhere = ask(&["--at=-1/2,0", "(2*x+1)^4+y^5+(2*x+1)^2*y^3+1"], questions);
    assert_eq!(elsewhere, "1\n1\n1\n12\n");
}

#[test]
fn singular_reads_a_laurent_polynomial_with_its_form_and_operators() {
    let questions = "
        ideal @jacobian = std(inverses + ideal(x - xInverse*yInverse, y - x, theta));
        vdim(@jacobian); reduce(f - 3*x, @jacobian);
        reduce(form2 - (matrix(phi)*transpose(matrix(coordinates2)))[1,1], @jacobian);
        setring operatorRing;
        oscillatory1 == tau^3*Dtau^3 + 3*tau^2*Dtau^2 + tau*Dtau + 27*tau^3;
        picardFuchs1 == Dt^2*(t^3 - 27) - 3*Dt*t^2 + t;";
    let arguments = [
        "--laurent",
        "--operators",
        "--form=1",
        "--form=x^2/y",
        "x+y+1/(x*y)",
    ];
    assert_eq!(ask(&arguments, questions), "3\n0\n0\n1\n1\n");
}

#[test]
fn the_commands_in_the_comment_give_the_milnor_number() {
    for arguments in [
        &["--critical-values", "x^2+y^2+x^2*y^2"][..],
        &["--local", "x^5+x^2*y^2+y^5"],
        &["--at=-1/2,0", "(2*x+1)^4+y^5+(2*x+1)^2*y^3+1"],
        &["--local", "--generic=a", "x^4+y^5+a*x^2*y^3"],
        &["--laurent", "x+y+1/(x*y)+z^3"],
    ] {
        let script = run(&[&["--format=singular"], arguments].concat()).stdout;
        let commands = script.lines().find_map(|line| line.strip_prefix("//   "));
        let output = singular(&format!(
            "{script}nameof(basering);{}quit;",
            commands.unwrap()
        ));
        let lines: Vec<&str> = output
            .lines()
            .filter(|line| !line.starts_with("//"))
            .collect();
        assert_eq!(lines[0], "R");
        assert!(
            script.contains(&format!("The Milnor number is {}.", lines[1])),
            "{output}"
        );
    }
}

#[test]
fn singular_confirms_both_readings_of_a_power() {
    for monomial in ["xy^2", "2x^3", "1/2x^3", "3x2y**2"] {
        let text = format!("ring r=0,(x,y),ds; poly f={monomial};");
        let message = run(&[&text]).stderr;
        let (_, readings) = message.split_once("two readings: ").unwrap();
        let (own, rest) = readings.split_once(" in Singular, and ").unwrap();
        let (other, _) = rest.split_once(" elsewhere").unwrap();
        assert_eq!(
            singular(&format!("{text} f=={own}; f=={other}; quit;")),
            "1\n0\n",
            "{message}"
        );
    }
}

#[test]
fn singular_applies_the_operator_to_the_series() {
    let questions = "
        poly @series; int @n; for (@n = 1; @n <= 20; @n++) { @series = @series + constantTerms[@n]*t^(@n-1); }
        jet(subst(thetaOperator*@series, Dt, 0), 19) == 0;
        thetaOperator == t*picardFuchs;
        singularPoints[2][1] == 3*t-1;
        setring R; subst(f, xInverse, 1, yInverse, 1) == x+y+1;";
    assert_eq!(
        ask(&["--periods", "x+y+1/(x*y)"], questions),
        "1\n1\n1\n1\n"
    );
}

#[test]
fn singular_confirms_the_potential() {
    let questions = "int i, j; int holds = 1; poly scaled;
        for (i = 1; i <= 6; i++) {
          scaled = scaled + eulerField[i]*diff(potential, flatCoordinates[i]);
          for (j = 1; j <= 6; j++) {
            holds = holds && pairingMatrix[i,j] == diff(diff(diff(potential, t1), flatCoordinates[i]), flatCoordinates[j]);
          }
        }
        holds; deg(scaled - (2 + flatWeights[6])*potential) < 3; formPairing1[1];";
    assert_eq!(
        ask(&["--potential", "--form=y", "x^3+y^4+x*y"], questions),
        "1\n1\n0\n"
    );
}

#[test]
fn singular_confirms_mu_and_tau() {
    let questions =
        "vdim(std(jacob(ownF))) == milnorNumber; vdim(std(jacob(ownF) + ownF)) == tjurinaNumber;";
    for place in ["--vars=x,y", "--at=1,0"] {
        let arguments = ["--milnor", place, "(x-1)^5+(x-1)^2*y^2+y^5"];
        assert_eq!(ask(&arguments, questions), "1\n1\n");
    }
}
