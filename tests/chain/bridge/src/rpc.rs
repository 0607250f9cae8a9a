//! JSON-RPC: its methods and its envelope.

use crate::{
    balances, bids, blocks,
    error::{Failure, Reply, BAD_JSON, BAD_PARAMS, NO_METHOD},
    port::Port,
    state, transactions,
};
use serde::de::DeserializeOwned;
use serde_json::{json, Value};

pub struct Params(Value);

impl Params {
    /// An absent member reads as `null`, which suits an `Option`.
    pub fn get<T: DeserializeOwned>(&self, name: &str) -> Result<T, Failure> {
        serde_json::from_value(self.0[name].clone())
            .map_err(|error| BAD_PARAMS.because(format!("{name}: {error}")))
    }
}

type Handler = fn(Port, &Params) -> Reply;

/// Each method with the members that it takes, in their order when given by position.
#[rustfmt::skip]
const METHODS: &[(&str, &[&str], Handler)] = &[
    ("account_put_deploy", &["deploy"], transactions::put_deploy),
    ("account_put_transaction", &["transaction"], transactions::put_transaction),
    ("chain_get_block", &["block_identifier"], blocks::block),
    ("chain_get_state_root_hash", &["block_identifier"], blocks::state_root),
    ("info_get_chainspec", &[], blocks::chainspec),
    ("info_get_deploy", &["deploy_hash", "finalized_approvals"], transactions::deploy),
    ("info_get_status", &[], blocks::status),
    ("info_get_transaction", &["transaction_hash", "finalized_approvals"], transactions::transaction),
    ("query_balance", &["state_identifier", "purse_identifier"], balances::query),
    ("query_balance_details", &["state_identifier", "purse_identifier"], balances::details),
    ("query_global_state", &["state_identifier", "key", "path"], state::query),
    ("state_get_account_info", &["account_identifier", "block_identifier", "public_key"], state::account),
    ("state_get_auction_info", &["block_identifier"], bids::grouped),
    ("state_get_auction_info_v2", &["block_identifier"], bids::listed),
    ("state_get_balance", &["state_root_hash", "purse_uref"], balances::of_purse),
    ("state_get_dictionary_item", &["state_root_hash", "dictionary_identifier"], state::dictionary_item),
    ("state_get_entity", &["entity_identifier", "block_identifier", "include_bytecode"], state::entity),
    ("state_get_item", &["state_root_hash", "key", "path"], state::item),
    ("state_get_package", &["package_identifier", "block_identifier"], state::package),
];

fn call(node: Port, request: &Value) -> Reply {
    let &(_, members, handler) = METHODS
        .iter()
        .find(|(name, ..)| request["method"] == *name)
        .ok_or_else(|| NO_METHOD.because(&request["method"]))?;
    let params = match &request["params"] {
        Value::Array(values) => members.iter().copied().zip(values.clone()).collect(),
        named => named.clone(),
    };
    let mut names = params.as_object().into_iter().flat_map(|map| map.keys());
    if let Some(name) = names.find(|name| !members.contains(&name.as_str())) {
        return Err(BAD_PARAMS.because(format!("unknown field `{name}`")));
    }
    let mut result = handler(node, &Params(params))?;
    result["api_version"] = json!("2.0.0");
    Ok(result)
}

pub fn answer(node: Port, body: &[u8]) -> Value {
    let (id, reply) = match serde_json::from_slice::<Value>(body) {
        Ok(request) => (request["id"].clone(), call(node, &request)),
        Err(error) => (Value::Null, Err(BAD_JSON.because(error))),
    };
    match reply {
        Ok(result) => json!({ "jsonrpc": "2.0", "id": id, "result": result }),
        Err(failure) => json!({ "jsonrpc": "2.0", "id": id, "error": failure.to_json() }),
    }
}
