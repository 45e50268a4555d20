/** The ways in for agents, which share one server because each start is slow. */
import { beforeAll, describe } from '@jest/globals';
import { usePacta } from '../support/pacta.js';
import { testA2a } from './a2a.js';
import { testGuides } from './guides.js';
import { testMcp } from './mcp.js';
import { testTypedClient } from './typed-client.js';

const pacta = usePacta();
const second = { url: '' };

beforeAll(async () => {
  pacta.env.PACTA_RATE_LIMITS = 'on';
  second.url = await pacta.addApi();
});

describe('MCP', () => testMcp(pacta, second));
describe('A2A', () => testA2a(pacta, second));
describe('the TypeScript client', () => testTypedClient(pacta));
describe('the guides', () => testGuides(pacta));
