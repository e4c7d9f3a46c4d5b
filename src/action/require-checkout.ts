// Where every model is due, only the checkout tells which there are. This decides whether it can be believed.
import { ToolError } from '../program/diagnostic.js';
import type { Situation } from './situation.js';

function remedy({ event, provenance }: Situation): string {
  if (event.name === 'pull_request_target') return 'Run it on pull_request.';
  if (provenance.holds === 'unknown') return 'Install git before actions/checkout runs.';
  const stale =
    ' If it is, GitHub has not yet merged anew: push to the pull request, or close and reopen it.';
  return `Leave actions/checkout at its default \`ref\`.${event.pullRequest ? stale : ''}`;
}

function mustRefuse({ event, changes, provenance: { holds } }: Situation): boolean {
  // Only for a pull request can a checkout that was left at its defaults be the wrong one.
  if (event.gate !== undefined) return holds !== 'unknown' || event.pullRequest !== undefined;
  // On a schedule or by hand, a workflow is free to choose what it checks out.
  const isAboutChange = !!(event.pullRequest ?? event.push) || event.name === 'merge_group';
  return holds === 'other' && isAboutChange && changes.incomplete !== undefined;
}

/** Throws if the checkout, which holds `files`, will not do. Otherwise gives the warnings about it. */
export function requireCheckout(situation: Situation, files: readonly string[]): string[] {
  const { event, changes, checkout, provenance } = situation;
  const reason = event.gate === undefined ? changes.incomplete : `\`${event.gate}\` is a gate`;
  const refusal = (fault: string, code = 'no-checkout'): ToolError =>
    new ToolError(code, `Every model must be checked${reason ? `, because ${reason}` : ''}, but ${fault}`);
  if (files.length === 0) throw refusal('the workspace is empty. Run actions/checkout first.');
  if (checkout.commit === undefined && checkout.looksSparse) {
    throw refusal('the checkout is sparse and git cannot list the rest.');
  }
  if (provenance.holds === 'result') return [];
  if (mustRefuse(situation)) {
    const code = event.name === 'pull_request_target' ? 'invalid-event' : 'wrong-checkout';
    throw refusal(`${provenance.doubt}. ${remedy(situation)}`, code);
  }
  return [`The models were taken from the workspace as they are, although ${provenance.doubt}.`];
}
