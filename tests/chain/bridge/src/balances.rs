//! What purses hold.

use crate::{
    error::{Failure, Reply, NO_PURSE},
    port::{hex, Port},
    rpc::Params,
};
use casper_binary_port::{BalanceResponse, GlobalStateEntityQualifier, PurseIdentifier};
use casper_types::{account::AccountHash, EntityAddr, GlobalStateIdentifier, PublicKey, URef};
use serde::Deserialize;
use serde_json::json;

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Purse {
    MainPurseUnderPublicKey(PublicKey),
    MainPurseUnderAccountHash(AccountHash),
    MainPurseUnderEntityAddr(EntityAddr),
    #[serde(rename = "purse_uref")]
    Uref(URef),
}

fn read(
    node: Port,
    at: Option<GlobalStateIdentifier>,
    purse: Purse,
) -> Result<BalanceResponse, Failure> {
    let purse_identifier = match purse {
        Purse::MainPurseUnderPublicKey(key) => PurseIdentifier::PublicKey(key),
        Purse::MainPurseUnderAccountHash(hash) => PurseIdentifier::Account(hash),
        Purse::MainPurseUnderEntityAddr(address) => PurseIdentifier::Entity(address),
        Purse::Uref(uref) => PurseIdentifier::Purse(uref),
    };
    node.state(at, GlobalStateEntityQualifier::Balance { purse_identifier })?
        .ok_or_else(|| NO_PURSE.because("the node has no such purse"))
}

fn read_asked(node: Port, params: &Params) -> Result<BalanceResponse, Failure> {
    let at = params.get("state_identifier")?;
    read(node, at, params.get("purse_identifier")?)
}

pub fn query(node: Port, params: &Params) -> Reply {
    Ok(json!({ "balance": read_asked(node, params)?.available_balance }))
}

pub fn details(node: Port, params: &Params) -> Reply {
    let balance = read_asked(node, params)?;
    let mut holds = Vec::new();
    for (time, by_kind) in &balance.balance_holds {
        for (amount, proof) in by_kind.values() {
            holds.push(json!({ "time": time, "amount": amount, "proof": hex(proof)? }));
        }
    }
    Ok(json!({
        "total_balance": balance.total_balance,
        "available_balance": balance.available_balance,
        "total_balance_proof": hex(&vec![*balance.total_balance_proof])?,
        "holds": holds,
    }))
}

pub fn of_purse(node: Port, params: &Params) -> Reply {
    let root = GlobalStateIdentifier::StateRootHash(params.get("state_root_hash")?);
    let balance = read(node, Some(root), Purse::Uref(params.get("purse_uref")?))?;
    Ok(json!({
        "balance_value": balance.available_balance,
        "merkle_proof": hex(&vec![*balance.total_balance_proof])?,
    }))
}
