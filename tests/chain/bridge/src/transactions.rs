//! Sending transactions, and reading their results.

use crate::{
    error::{Failure, Kind, Reply, INVALID_DEPLOY, INVALID_TRANSACTION, NO_DEPLOY, NO_TRANSACTION},
    port::Port,
    rpc::Params,
};
use casper_binary_port::{Command, ErrorCode, InformationRequest, TransactionWithExecutionInfo};
use casper_types::{Deploy, ExecutionInfo, Transaction, TransactionHash};
use serde_json::json;

fn put(node: Port, transaction: Transaction, refusal: Kind) -> Result<(), Failure> {
    match node.send(&Command::TryAcceptTransaction { transaction })? {
        (ErrorCode::NoError, _) => Ok(()),
        (code, _) => Err(refusal.because(format!("{code:?}: {code}"))),
    }
}

pub fn put_deploy(node: Port, params: &Params) -> Reply {
    let deploy: Deploy = params.get("deploy")?;
    let result = json!({ "deploy_hash": deploy.hash() });
    put(node, deploy.into(), INVALID_DEPLOY).map(|()| result)
}

pub fn put_transaction(node: Port, params: &Params) -> Reply {
    let transaction: Transaction = params.get("transaction")?;
    let result = json!({ "transaction_hash": transaction.hash() });
    put(node, transaction, INVALID_TRANSACTION).map(|()| result)
}

fn find(
    node: Port,
    params: &Params,
    hash: TransactionHash,
    absence: Kind,
) -> Result<(Transaction, Option<ExecutionInfo>), Failure> {
    let request = InformationRequest::Transaction {
        hash,
        with_finalized_approvals: params.get::<Option<_>>("finalized_approvals")? == Some(true),
    };
    node.information(request)?
        .map(TransactionWithExecutionInfo::into_inner)
        .ok_or_else(|| absence.because(hash))
}

pub fn deploy(node: Port, params: &Params) -> Reply {
    let hash = TransactionHash::Deploy(params.get("deploy_hash")?);
    let (transaction, info) = find(node, params, hash, NO_DEPLOY)?;
    Ok(json!({ "deploy": json!(transaction)["Deploy"], "execution_info": info }))
}

pub fn transaction(node: Port, params: &Params) -> Reply {
    let hash = params.get("transaction_hash")?;
    let (transaction, info) = find(node, params, hash, NO_TRANSACTION)?;
    Ok(json!({ "transaction": transaction, "execution_info": info }))
}
