//! The examples of the docs: the lines that stand under a command are in its output, in their order.

mod common;

const PAGES: [&str; 4] = [
    include_str!("../../docs/frobenius.md"),
    include_str!("../../docs/periods.md"),
    include_str!("../../docs/germs.md"),
    include_str!("../../docs/forms.md"),
];

#[test]
fn the_examples_print_what_the_docs_say() {
    let examples: Vec<&str> = PAGES
        .iter()
        .flat_map(|page| page.split("```console\n$ brieskorn ").skip(1))
        .collect();
    assert_eq!(examples.len(), 7);
    for example in examples {
        let mut shown = example.lines().take_while(|line| *line != "```");
        let arguments: Vec<&str> = shown
            .next()
            .unwrap()
            .split(' ')
            .map(|word| word.trim_matches('"'))
            .collect();
        let output = common::run(&arguments).stdout;
        let mut printed = output.lines();
        for line in shown {
            assert!(
                printed.any(|printed| printed == line),
                "{line:?} is not in\n{output}"
            );
        }
    }
}
