//! Spoilt results, with true certificates.

use super::*;

#[test]
fn true_results_pass() {
    assert_eq!(
        [FIRST, THIRD].map(|text| objections(text, |_| ())),
        [[None; 2]; 2]
    );
}

#[test]
fn any_wrong_entry_or_element_is_rejected() {
    let mut answer = solve(
        &parse(THIRD, &Options::default()).unwrap(),
        &Options::default(),
        &(),
    )
    .unwrap();
    for entry in 0..a0(&mut answer).len() {
        assert_rejected(THIRD, "t does not act", |answer| {
            a0(answer)[entry].2.push('1')
        });
        assert_rejected(THIRD, "t does not act", |answer| {
            drop(a0(answer).remove(entry))
        });
    }
    for j in 0..answer.milnor_number {
        assert_rejected(THIRD, "t does not act", |answer| {
            basis(answer)[j] = format!("{}+theta", basis(answer)[j])
        });
    }
}

#[test]
fn a_number_that_is_not_all_digits_is_rejected() {
    for text in ["", "1/", "0000000:", "0000000A0", "1.5"] {
        assert_rejected(FIRST, "cannot be read", |answer| {
            a0(answer)[0].2 = text.into()
        });
    }
}

#[test]
fn a_dependent_basis_is_rejected_although_t_acts_rightly() {
    assert_rejected(FIRST, "dependent in the Jacobian ring", |answer| {
        basis(answer)[1] = basis(answer)[2].clone()
    });
}

#[test]
fn a_basis_of_a_smaller_ring_is_rejected() {
    // x^3+y^3 has 1, y, x, xy, and the middle two are consistent on their own.
    let smaller = |answer: &mut Answer| {
        let middle = solve(
            &parse("x^2+y^2", &Options::default()).unwrap(),
            &Options::default(),
            &(),
        )
        .unwrap();
        *answer = Answer {
            polynomial: answer.polynomial.clone(),
            basis: Some(["x".into()].into()),
            ..middle
        };
    };
    assert_rejected("x^3+y^3", "μ elements", smaller);
}

#[test]
fn a_wrong_spectrum_is_rejected() {
    assert_rejected(FIRST, "not symmetric", |answer| {
        answer.spectrum[4] = "5/2".into()
    });
    assert_rejected(THIRD, "raises the V-degree", |answer| {
        a0(answer).push((13, 0, "1".into()));
        a0(answer).sort_by_key(|&(i, j, _)| (j, i));
    });
}

#[test]
fn invariants_that_are_not_the_matrix_s_are_rejected() {
    let cause = "not those of the matrix";
    assert_rejected(FIRST, cause, |answer| answer.jordan_blocks[1].size = 1);
    assert_rejected(FIRST, cause, |answer| answer.spectral_pairs[0].weight = 1);
    assert_rejected(FIRST, cause, |answer| answer.hodge_numbers[0].count = 2);
    assert_rejected(FIRST, cause, |answer| {
        a0(answer).retain(|&(i, j, _)| (i, j) != (4, 0))
    });
}

#[test]
fn wrong_critical_values_are_rejected() {
    let spoilt = |polynomial: &'static str| {
        objections(FIRST, |answer| {
            answer.critical_values.as_mut().unwrap()[0].polynomial = polynomial.into()
        })[0]
    };
    assert_eq!(
        spoilt("t-1"),
        Some("the critical values are not the eigenvalues of A₀")
    );
    assert_eq!(spoilt("t+1"), Some("a critical value is stated twice"));
}

#[test]
fn a_spoilt_germ_is_rejected() {
    assert_eq!(objections(GERM, |_| ()), [None; 2]);
    for j in 0..16 {
        assert_rejected(GERM, "t does not act", |answer| {
            basis(answer)[j].push_str("+theta*y")
        });
    }
    assert_rejected(GERM, "t does not act", |answer| a0(answer)[0].2.push('1'));
    assert_rejected(GERM, "by less than 1", |answer| {
        a0(answer).insert(0, (0, 0, "1".into()))
    });
    assert_rejected(GERM, "precision is too low", |answer| {
        answer.precision = Some(2)
    });
    assert_rejected(GERM, "t does not act", |answer| answer.precision = Some(4));
    assert_rejected(GERM, "t does not act", |answer| {
        basis(answer)[0] = "1".into()
    });
    assert_rejected(GERM, "dependent", |answer| basis(answer)[15] = "y^9".into());
    assert_rejected(GERM, "μ elements", |answer| {
        answer.point = Some(vec!["1".into(), "0".into()]);
        answer.value = Some("0".into());
    });
    assert_rejected(GERM, "another value", |answer| {
        answer.value = Some("1".into())
    });
    let cause = "not those of the matrix";
    assert_rejected(GERM, cause, |answer| answer.tjurina_number = Some(15));
    assert_rejected(GERM, cause, |answer| {
        answer.bernstein_roots.as_mut().unwrap()[1].root = "-17/12".into()
    });
    assert_rejected("@x^5+x^2*y^2+y^5", cause, |answer| {
        answer.bernstein_roots.as_mut().unwrap()[0].multiplicity = 1
    });
}

#[test]
fn a_spoilt_form_is_rejected() {
    for text in [
        "x^3+y^4+x*y;x^4*y",
        "x+y+1/(x*y);y/x",
        "@x^5+x^2*y^2+y^5;x^5",
    ] {
        assert_eq!(objections(text, |_| ()), [None; 2]);
        assert_rejected(text, "does not have its coordinates", |answer| {
            let value = &mut answer.forms[0].coordinates.as_mut().unwrap()[0].1;
            *value = format!("{value}+{value}").replace("+-", "-");
        });
        assert_rejected(text, "their degrees", |answer| {
            answer.forms[0].degree = None
        });
    }
    assert_rejected("x+1/x+y^3", "form that does not exist", |answer| {
        basis(answer)[0] = "y^-1".into()
    });
}

#[test]
fn a_spoilt_operator_is_rejected() {
    const CURVE: &str = "y^2-x^3+3*x;1";
    let operator = |texts: &[&str]| Some(texts.iter().map(|&text| text.into()).collect());
    assert_rejected(CURVE, "oscillatory operator does not kill", |answer| {
        answer.forms[0].oscillatory = operator(&["-144*tau^2+4", "36", "36"])
    });
    assert_rejected(CURVE, "Fuchs operator does not kill", |answer| {
        answer.forms[0].picard_fuchs = operator(&["5", "71*t", "36*t^2-144"])
    });
    // ∂ₜ times the right one.
    assert_rejected(CURVE, "not of least order", |answer| {
        answer.forms[0].picard_fuchs = operator(&["0", "77", "144*t", "36*t^2-144"])
    });
    assert_rejected(CURVE, "no positive lead", |answer| {
        answer.forms[0].picard_fuchs = operator(&["-5", "-72*t", "-36*t^2+144"])
    });
    let modular = |spoil: &dyn Fn(&mut Form)| {
        objections(CURVE, |answer| spoil(&mut answer.forms[0]))[0].unwrap()
    };
    assert!(
        modular(&|form| form.picard_fuchs = operator(&["5*t", "72*t^2", "36*t^3-144*t"]))
            .contains("common factor")
    );
    let swap = |form: &mut Form| {
        let lead = form.singularities.as_mut().unwrap();
        lead.apparent = lead.critical.remove(0).polynomial;
    };
    assert!(modular(&swap).contains("singularities"));
}
