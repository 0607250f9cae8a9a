//! Reads one transaction a line, as a node would, and prints what casper-types makes of it.

use casper_types::{bytesrepr, bytesrepr::ToBytes, Deploy, DeployHeader, Digest, Transaction};
use serde_json::{json, Value};
use std::{
    error::Error,
    io::{self, BufRead, Write},
    panic,
};

/// The body hash that a deploy should state, and the hash that it would then have.
fn right_hashes(deploy: &Deploy) -> Result<Value, Box<dyn Error>> {
    let body = [deploy.payment().to_bytes()?, deploy.session().to_bytes()?].concat();
    let header = deploy.header();
    let header = DeployHeader::new(
        header.account().clone(),
        header.timestamp(),
        header.ttl(),
        header.gas_price(),
        Digest::hash(body),
        header.dependencies().clone(),
        header.chain_name().to_owned(),
    );
    Ok(json!({ "bodyHash": header.body_hash(), "hash": Digest::hash(header.to_bytes()?) }))
}

fn judge(line: &str) -> Result<Value, Box<dyn Error>> {
    // A request passes through a JSON value and then through bytes on its way to the node.
    let parsed: Transaction = serde_json::from_value(serde_json::from_str(line)?)?;
    let transaction: Transaction = bytesrepr::deserialize(parsed.to_bytes()?)?;
    let (mut verdict, is_intact) = match &transaction {
        Transaction::Deploy(deploy) => (right_hashes(deploy)?, deploy.has_valid_hash().is_ok()),
        Transaction::V1(v1) => (
            json!({ "hash": Digest::hash(v1.payload().to_bytes()?) }),
            v1.has_valid_hash().is_ok(),
        ),
    };
    verdict["isIntact"] = json!(is_intact);
    verdict["size"] = json!(transaction.size_estimate());
    verdict["written"] = serde_json::to_value(transaction)?;
    Ok(verdict)
}

pub fn judge_lines() -> io::Result<()> {
    panic::set_hook(Box::new(|_| {}));
    let mut output = io::stdout().lock();
    for line in io::stdin().lock().lines() {
        let line = line?;
        let verdict = match panic::catch_unwind(|| judge(&line)) {
            Ok(Ok(verdict)) => verdict,
            Ok(Err(error)) => json!({ "error": error.to_string() }),
            Err(_) => json!({ "error": "casper-types panicked" }),
        };
        writeln!(output, "{verdict}")?;
    }
    Ok(())
}
