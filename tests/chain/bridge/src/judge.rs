//! Reads one transaction a line, as a node would, and prints what casper-types makes of it.

use casper_types::{bytesrepr, bytesrepr::ToBytes, Digest, Transaction};
use serde_json::{json, Value};
use std::{
    error::Error,
    io::{self, BufRead, Write},
    panic,
};

fn judge(line: &str) -> Result<Value, Box<dyn Error>> {
    // A request passes through a JSON value and then through bytes on its way to the node.
    let parsed: Transaction = serde_json::from_value(serde_json::from_str(line)?)?;
    let transaction: Transaction = bytesrepr::deserialize(parsed.to_bytes()?)?;
    let (hash, is_intact) = match &transaction {
        Transaction::Deploy(deploy) => (
            Digest::hash(deploy.header().to_bytes()?),
            deploy.has_valid_hash().is_ok(),
        ),
        Transaction::V1(v1) => (v1.payload_hash()?, v1.has_valid_hash().is_ok()),
    };
    Ok(json!({ "hash": hash, "isIntact": is_intact, "written": transaction }))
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
