import { getRequestListener } from '@hono/node-server';
import { createApp } from './app.ts';
import { createBackend } from './backend/backend.ts';
import { Catalog } from './catalog.ts';
import { listen } from './listen.ts';

process.env.BOOKSHOP_API_URL ||= (await listen(createBackend())).url;
const shop = await listen(getRequestListener(createApp(new Catalog()).fetch), Number(process.env.PORT ?? 0));

console.log(`Bookshop: ${shop.url}`);
console.log(`Backend:  ${process.env.BOOKSHOP_API_URL}/books`);
