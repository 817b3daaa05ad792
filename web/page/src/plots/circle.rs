//! The eigenvalues of the monodromy, on the unit circle.

use super::drawing::{Drawing, Ink, Path, approximate};
use brieskorn_core::JordanBlock;
use std::f64::consts::TAU;

const CENTRE: f64 = 104.0;
const RADIUS: f64 = 72.0;

pub fn draw(blocks: &[JordanBlock]) -> Drawing {
    let eigenvalues: Vec<_> = blocks.chunk_by(|a, b| a.exponent == b.exponent).collect();
    let multiplicity = |blocks: &[JordanBlock]| blocks.iter().map(|b| b.size * b.count).sum();
    let is_defective = |blocks: &[JordanBlock]| blocks.iter().any(|block| block.size > 1);
    let largest: usize = eigenvalues
        .iter()
        .map(|e| multiplicity(e))
        .max()
        .unwrap_or(1);
    let description = format!(
        "Eigenvalues of the monodromy on the unit circle: {} distinct, {} of them with a Jordan \
         block of size above 1. The table of Jordan blocks lists them.",
        eigenvalues.len(),
        eigenvalues.iter().filter(|e| is_defective(e)).count(),
    );
    let mut drawing = Drawing::new(2.0 * CENTRE, 2.0 * CENTRE, description);

    let [mut axes, mut circle, mut plain, mut defective]: [Path; 4] = Default::default();
    let (low, high) = (CENTRE - RADIUS, CENTRE + RADIUS);
    axes.line((low, CENTRE), (high, CENTRE));
    axes.line((CENTRE, low), (CENTRE, high));
    circle.circle((CENTRE, CENTRE), RADIUS);
    let widest = (110.0 / eigenvalues.len() as f64).clamp(1.5, 3.5 + largest.min(4) as f64);
    for blocks in eigenvalues {
        // exp(−2πi·exponent), where y points down.
        let (sine, cosine) = (TAU * approximate(&blocks[0].exponent)).sin_cos();
        let share = multiplicity(blocks) as f64 / largest as f64;
        let dots = if is_defective(blocks) {
            &mut defective
        } else {
            &mut plain
        };
        let point = (CENTRE + RADIUS * cosine, CENTRE + RADIUS * sine);
        dots.circle(point, (widest * share.sqrt()).max(1.2));
    }
    drawing.stroke(&axes, Ink::Faint, "1");
    drawing.stroke(&circle, Ink::Soft, "0.8");
    drawing.fill(&plain, Ink::Plain);
    drawing.fill(&defective, Ink::Accent);
    for (text, x, y) in [
        ("1", 1.0, 0.0),
        ("-1", -1.0, 0.0),
        ("i", 0.0, -1.0),
        ("-i", 0.0, 1.0),
    ] {
        let point = (CENTRE + x * (RADIUS + 21.0), CENTRE + y * (RADIUS + 21.0));
        drawing.label(point, "middle", Ink::Soft, text);
    }
    drawing
}
