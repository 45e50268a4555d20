import { randomUUID } from 'node:crypto';
import { SendMessageRequest, Task } from '@a2a-js/sdk';
import { ClientFactory } from '@a2a-js/sdk/client';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';

/** The official MCP client. Once it has listed the tools, it checks each result against its tool's schema. */
export async function mcpOver(transport) {
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(transport);
  const { tools } = await client.listTools();
  const raw = (name, given = {}) => client.callTool({ name, arguments: given });

  return {
    client,
    tools,
    raw,

    async call(name, given?) {
      const { isError, content, structuredContent } = await raw(name, given);
      if (isError) throw new Error(`${name} failed: ${content[0].text}`);
      return structuredContent;
    },

    async failure(name, given?) {
      return JSON.parse((await raw(name, given)).content[0].text).error;
    },
  };
}

export function mcpAs({ key }, url) {
  const requestInit = { headers: { Authorization: `Bearer ${key}` } };
  return mcpOver(new StreamableHTTPClientTransport(new URL('/mcp', url), { requestInit }));
}

/** The official A2A client, made from the server's card. Tasks come back as they were on the wire. */
export async function a2aAs({ key }, url) {
  const client = await new ClientFactory().createFromUrl(url);
  const options = { serviceParameters: { Authorization: `Bearer ${key}` } };

  const requestOf = (content, { taskId = '', messageId = randomUUID(), returnImmediately = true } = {}) =>
    SendMessageRequest.fromJSON({
      message: {
        messageId,
        taskId,
        role: 'ROLE_USER',
        parts: [typeof content === 'string' ? { text: content } : { data: content }],
      },
      configuration: { returnImmediately },
    });

  return {
    ask: async (content) => (await client.sendMessage(requestOf(content), options)).parts[0].content.value,
    send: async (content, more?) => Task.toJSON(await client.sendMessage(requestOf(content, more), options)),
    stream: (content, more?) => client.sendMessageStream(requestOf(content, more), options),
    subscribe: (id) => client.resubscribeTask({ id }, options),
    get: async (id) => Task.toJSON(await client.getTask({ id }, options)),
    cancel: async (id) => Task.toJSON(await client.cancelTask({ id }, options)),
    list: (filter = {}) => client.listTasks({ status: 0, ...filter }, options),
  };
}

export function playbookOn({ contractType, clauses }, place) {
  return {
    name: randomUUID(),
    contractType,
    governingLaw: 'ENGLAND_WALES',
    entries: clauses.map(({ clauseId, options }) => ({
      clauseId,
      preferredOptionId: options.at(place).code,
    })),
  };
}
