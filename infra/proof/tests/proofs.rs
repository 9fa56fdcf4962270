#![allow(clippy::unwrap_used, reason = "in a test, a panic is the failure report")]

use std::{fs, path::PathBuf};

use quietband_proof::*;
use quietband_schema::secret::Digest;
use serde_json::Value;

fn files_in(folder: PathBuf) -> Vec<PathBuf> {
    let within = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let all = within.flat_map(|path| if path.is_dir() { files_in(path) } else { vec![path] });
    all.filter(|path| path.extension().is_some_and(|it| it == "json")).collect()
}

/// `None` if a hash has not the length of one.
fn verdict(case: &Value) -> Option<bool> {
    let hash = |value: &Value| Hash::parse_hash(value.as_str()?).ok();
    let tree = |size: &str, root: &str| Some((case[size].as_u64()?, hash(&case[root])?));
    let proof =
        case["proof"].as_array().into_iter().flatten().map(hash).collect::<Option<Vec<_>>>()?;
    Some(match case.get("leafIdx") {
        Some(_) => includes(tree("treeSize", "root")?, tree("leafIdx", "leafHash")?, &proof),
        None => extends(tree("size2", "root2")?, tree("size1", "root1")?, &proof),
    })
}

#[test]
#[ignore = "needs QUIETBAND_CORPORA"]
fn each_proof_of_the_corpus_is_accepted_or_refused_as_it_should_be() {
    let files = files_in(PathBuf::from(std::env::var("QUIETBAND_CORPORA").unwrap()).join("merkle"));
    assert_eq!(files.len(), 196);
    let differs = |file: &&PathBuf| {
        let case: Value = serde_json::from_slice(&fs::read(file).unwrap()).unwrap();
        verdict(&case).unwrap_or(false) == case["wantErr"]
    };
    let differing =
        Vec::from_iter(files.iter().filter(differs).map(|file| file.file_stem().unwrap()));
    // Its roots have twelve bytes.
    assert_eq!(differing, ["sizes-are-equal-one-and-proof-is-empty"]);
}

#[test]
fn every_proof_in_a_small_tree_holds_and_only_for_its_own_leaf() {
    let leaves = Vec::from_iter((0..21_u8).map(|n| leaf_hash(&Digest::of(&[n]), None)));
    let mut nodes = Nodes::default();
    for (position, &leaf) in (0..).zip(&leaves) {
        nodes.append(position, leaf);
        let tree = (position + 1, nodes.root(position + 1));
        for (index, &leaf) in (0..=position).zip(&leaves) {
            let proof = nodes.inclusion(tree.0, index);
            assert!(
                includes(tree, (index, leaf), &proof) && !includes(tree, (index + 1, leaf), &proof)
            );
            assert!(extends(tree, (index, nodes.root(index)), &nodes.consistency(tree.0, index)));
        }
    }
    assert_eq!(nodes.take_missing().len(), 0);
    assert!(!includes((u64::MAX, leaves[0]), (0, leaves[0]), &leaves));
}

#[test]
fn a_checkpoint_is_found_in_a_quoted_notice_and_holds_under_its_own_key_alone() {
    for _ in 0..20 {
        let [ours, other] =
            [(); 2].map(|()| Signer::new("quietband/test", &Signer::new_secret()).unwrap());
        let checkpoint = ours.sign(7, leaf_hash(&Digest::of(b""), None));
        let quoted = format!("Keep this:\n{}\nRegards", checkpoint.note).replace('\n', "\r\n> ");

        assert_eq!(Checkpoint::find_in(&quoted).as_ref(), Some(&checkpoint));
        assert_eq!(
            [ours.key(), other.key()].map(|key| key.has_signed(&checkpoint.note)),
            [true, false]
        );
        assert_eq!(Key::in_hand_over(&ours.hand_over(&other)), Some((ours.key(), other.key())));
    }
}
