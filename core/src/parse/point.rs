//! The spellings of a point: `1,0`, the same in any brackets, and `x=1,y=0`.

use super::{declared::name_in_options, source::balanced_length};
use crate::api::Error;
use alloc::{format, string::String, vec::Vec};

/// The text of each coordinate, in the order of the `variables`. The `items` are a list that was
/// cut at its commas, with or without regard for its brackets.
pub(crate) fn coordinates_in_order(
    items: &[String],
    variables: &[String],
) -> Result<Vec<String>, Error> {
    let whole: Vec<char> = items.join(",").trim().chars().collect();
    let inside = match &whole[..] {
        ['(', inside @ .., ')'] | ['[', inside @ .., ']'] | ['{', inside @ .., '}'] => {
            Some(inside).filter(|inside| balanced_length(inside, "") == inside.len())
        }
        _ => None,
    };
    let items = inside.map_or(items.to_vec(), split);
    if !items.iter().any(|item| item.contains('=')) {
        return Ok(items);
    }
    let refuse = |message| Error::in_options(message, "Name each variable once, as in x=1,y=0.");
    let mut named = Vec::new();
    for item in &items {
        let parts = item.split_once('=');
        let (name, value) =
            parts.ok_or_else(|| refuse("Only some coordinates of the point are named.".into()))?;
        let name = name_in_options(name.trim())?;
        if !variables.contains(&name) {
            let list = variables.join(", ");
            return Err(refuse(format!(
                "The point names {name}, which is not among the variables {list}."
            )));
        }
        named.push((name, value));
    }
    let coordinate = |variable: &String| match named
        .iter()
        .filter(|(name, _)| name == variable)
        .collect::<Vec<_>>()[..]
    {
        [&(_, value)] => Ok(value.into()),
        [] => Err(refuse(format!(
            "The point has no coordinate for {variable}."
        ))),
        _ => Err(refuse(format!("The point names {variable} twice."))),
    };
    variables.iter().map(coordinate).collect()
}

/// Cuts at the commas outside brackets.
fn split(mut list: &[char]) -> Vec<String> {
    let mut items = Vec::new();
    loop {
        let (item, rest) = list.split_at(balanced_length(list, ","));
        items.push(item.iter().collect());
        match rest {
            [] => return items,
            [_, rest @ ..] => list = rest,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<String, Error> {
        let items: Vec<String> = text.split(',').map(String::from).collect();
        let point = coordinates_in_order(&items, &["x".into(), "y1".into()])?;
        Ok(point.join("|").replace(' ', ""))
    }

    #[test]
    fn a_point_has_several_spellings() {
        for text in [
            "1,0",
            "(1, 0)",
            " [1, 0] ",
            "{1,0}",
            "y_1=0, x=1",
            "(x=1,y1=0)",
        ] {
            assert_eq!(read(text).unwrap(), "1|0", "{text}");
        }
        assert_eq!(read("(1/2),(3)").unwrap(), "(1/2)|(3)");
    }

    #[test]
    fn names_must_fit_the_variables() {
        for (text, words) in [
            ("x=1,0", "some"),
            ("x=1,z=0", "names z"),
            ("x=1", "for y1"),
            ("x=1,x=2,y1=0", "twice"),
        ] {
            assert!(read(text).unwrap_err().message().contains(words), "{text}");
        }
    }
}
