import { context } from '@actions/github';
import type { CheckOptions } from '../check/options.js';
import { ToolError } from '../program/diagnostic.js';
import { type Changes, listChanges } from './changes.js';
import { type Checkout, findCheckout } from './checkout.js';
import { Client } from './client.js';
import { describeGate, type Event, readEvent } from './event.js';
import { checkOptions, type Inputs } from './inputs.js';
import { logLine } from './log.js';
import { type Provenance, traceCheckout } from './provenance.js';
import type { Workspace } from './workspace.js';

/** What a run knows before it reads a model. */
export interface Situation {
  readonly inputs: Inputs;
  readonly options: CheckOptions;
  readonly event: Event;
  readonly changes: Changes;
  readonly workspace: Workspace;
  readonly checkout: Checkout;
  readonly provenance: Provenance;
  readonly connect: () => Client;
}

/** Some runs never ask GitHub anything, and need no token. */
function connector(token: string | undefined): () => Client {
  let client: Client | undefined;
  return () => {
    if (token === undefined) throw new ToolError('invalid-input', 'The input `github-token` is empty.');
    return (client ??= new Client({ token, ...context.repo, baseUrl: context.apiUrl }));
  };
}

export async function survey(inputs: Inputs, workspace: Workspace): Promise<Situation> {
  const connect = connector(inputs['github-token']);
  const event = readEvent(inputs['gate-branches']);
  logLine(describeGate(event, inputs['gate-branches']));
  const changes = await listChanges(event, connect);
  const checkout = findCheckout(workspace, event);
  if (checkout.folder !== '') logLine(`The checkout is in ${checkout.folder}, and paths count from there.`);
  const provenance = await traceCheckout(checkout, event, connect);
  const options = checkOptions(inputs, checkout);
  return { inputs, options, event, changes, workspace, checkout, provenance, connect };
}
