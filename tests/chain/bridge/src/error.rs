//! JSON-RPC errors, with the codes and titles that casper-sidecar gives.

use casper_binary_port::ErrorCode;
use serde_json::{json, Value};

pub type Reply = Result<Value, Failure>;

#[derive(Clone, Copy)]
pub struct Kind(i32, &'static str);

pub const NO_DEPLOY: Kind = Kind(-32000, "No such deploy");
pub const NO_BLOCK: Kind = Kind(-32001, "No such block");
pub const BAD_KEY: Kind = Kind(-32002, "Failed to parse query key");
pub const NO_VALUE: Kind = Kind(-32003, "Query failed");
pub const BAD_QUERY: Kind = Kind(-32004, "Query failed to execute");
pub const INVALID_DEPLOY: Kind = Kind(-32008, "Invalid Deploy");
pub const NO_ACCOUNT: Kind = Kind(-32009, "No such account");
pub const NO_ROOT: Kind = Kind(-32012, "No such state root");
pub const NO_TRANSACTION: Kind = Kind(-32014, "No such transaction");
pub const INVALID_TRANSACTION: Kind = Kind(-32016, "Invalid transaction");
pub const NODE_FAILED: Kind = Kind(-32018, "Node request failure");
pub const NO_ENTITY: Kind = Kind(-32020, "No such addressable entity");
pub const MIGRATED: Kind = Kind(-32021, "Account migrated to an addressable entity");
pub const NO_PURSE: Kind = Kind(-32026, "Purse not found");
pub const NO_METHOD: Kind = Kind(-32601, "Method not found");
pub const BAD_PARAMS: Kind = Kind(-32602, "Invalid params");
pub const BAD_JSON: Kind = Kind(-32700, "Parse error");

pub struct Failure(Kind, String);

impl Kind {
    pub fn because(self, detail: impl ToString) -> Failure {
        Failure(self, detail.to_string())
    }
}

impl Failure {
    pub fn of_node(code: ErrorCode) -> Self {
        let kind = match code {
            ErrorCode::RootNotFound => NO_ROOT,
            ErrorCode::FailedQuery => BAD_QUERY,
            ErrorCode::PurseNotFound => NO_PURSE,
            _ => NODE_FAILED,
        };
        kind.because(code)
    }

    pub fn to_json(&self) -> Value {
        let Failure(Kind(code, message), data) = self;
        json!({ "code": code, "message": message, "data": data })
    }
}

impl From<serde_json::Error> for Failure {
    fn from(error: serde_json::Error) -> Self {
        BAD_PARAMS.because(error)
    }
}
