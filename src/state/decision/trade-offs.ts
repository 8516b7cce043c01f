import { useState } from 'react';
import type { Network } from '../../model/network.ts';
import type { NoTradeOffs, TradeOffs } from '../../model/trade-off.ts';
import { sameMathematics } from '../../model/problem-facts.ts';
import { decideService, useReply, type Reply } from './background.ts';

type Analysis = TradeOffs | NoTradeOffs;

const analyser = decideService<Network, Analysis>((api, network) => api.analyseTradeOffs(network));
const remembering = { ask: tradeOffsOf, cancel: analyser.cancel };

let last: { readonly network: Network; readonly answer: Analysis } | undefined;

/** Undefined if another network was asked about meanwhile. The last answer is remembered. */
export async function tradeOffsOf(network: Network): Promise<Analysis | undefined> {
  if (last && sameMathematics(last.network, network)) return last.answer;
  const answer = await analyser.ask(network);
  if (answer) last = { network, answer };
  return answer;
}

/** The ideal, the nadir and the frontier: never those of an earlier network. */
export function useTradeOffs(network: Network | undefined): Reply<Network, Analysis> {
  const reply = useReply(remembering, useMathematics(network));
  return reply.pending ? { pending: true } : reply;
}

/** The network as it was when its mathematics last changed: moving a node solves nothing anew. */
export function useMathematics<Given extends Network | undefined>(network: Given): Given {
  const [held, hold] = useState(network);
  if (held === network || (held && network && sameMathematics(held, network))) return held;
  hold(network);
  return network;
}
