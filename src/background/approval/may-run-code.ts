import browser from 'webextension-polyfill';
import type { UnlockedWallet } from '../../model/wallet.ts';

export const hasSandbox = (): boolean => 'sandbox' in browser.runtime.getManifest();

export const mayRunCode = ({ settings }: UnlockedWallet): boolean => hasSandbox() && settings.dryRun;
