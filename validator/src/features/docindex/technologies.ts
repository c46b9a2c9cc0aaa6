// The libraries whose use amounts to a decision about the architecture.

export interface Technology {
  name: string;
  /** What it is used for, as the start of a title: `HTTP API` in "HTTP API with Express". */
  purpose: string;
  /** As manifests and imports write them. A name also stands for the paths below it. */
  packages: string[];
}

/** Each entry is `Name` where the package is that in lower case, or else `Name=package,package`. */
const BY_PURPOSE: Record<string, string> = {
  'Web application': `Next.js=next; Nuxt; SvelteKit=@sveltejs/kit; Astro; Django`,
  'HTTP API': `Express; Fastify; Koa; Hono; NestJS=@nestjs/core,@nestjs/common; tRPC=@trpc/server; FastAPI; Flask;
    Gin=github.com/gin-gonic/gin; Echo=github.com/labstack/echo; chi=github.com/go-chi/chi;
    Fiber=github.com/gofiber/fiber; Axum; Actix=actix-web; Rocket; GraphQL=graphql,graphene,strawberry-graphql;
    Spring=org.springframework.boot`,
  'Remote calls': `gRPC=@grpc/grpc-js,grpcio,google.golang.org/grpc,tonic`,
  'User interface': `React; Vue; Svelte; Angular=@angular/core; Electron; Tauri`,
  'Client state': `Redux=redux,@reduxjs/toolkit; Zustand; Pinia; TanStack Query=@tanstack/react-query`,
  'Command line': `Commander; yargs; Click; Typer; Cobra=github.com/spf13/cobra; clap`,
  'Data access': `Prisma=@prisma/client; Drizzle=drizzle-orm; TypeORM; Sequelize; Knex; SQLAlchemy; SQLModel;
    GORM=gorm.io/gorm; Diesel; SQLx`,
  'Data storage': `PostgreSQL=pg,postgres,psycopg,psycopg2,psycopg2-binary,asyncpg,github.com/lib/pq,github.com/jackc/pgx;
    MySQL=mysql2,pymysql,github.com/go-sql-driver/mysql; MongoDB=mongodb,mongoose,pymongo,go.mongodb.org/mongo-driver;
    SQLite=better-sqlite3,sqlite3,aiosqlite,rusqlite,github.com/mattn/go-sqlite3; ClickHouse=@clickhouse/client;
    Redis=redis,ioredis,github.com/redis/go-redis; Supabase=@supabase/supabase-js`,
  'Background work': `Celery; BullMQ; Kafka=kafkajs,confluent-kafka,github.com/segmentio/kafka-go; RabbitMQ=amqplib,pika`,
  Authentication: `JWT=jsonwebtoken,jose,pyjwt,jwt,python-jose,github.com/golang-jwt/jwt; Passport;
    Auth.js=next-auth; WebAuthn=github.com/go-webauthn/webauthn`,
  Validation: `Zod; Pydantic`,
  Payments: `Stripe`,
  'Language models': `OpenAI; Anthropic=anthropic,@anthropic-ai/sdk; LangChain=langchain,langchain-core; LangGraph`,
  Monitoring: `Prometheus=prom-client,prometheus-client,github.com/prometheus/client_golang;
    OpenTelemetry=@opentelemetry/api,opentelemetry-api,go.opentelemetry.io/otel; Sentry=@sentry/node,sentry-sdk`,
  Concurrency: `Tokio`,
};

/** The purposes that make a library the project's framework. */
export const FRAMEWORK_PURPOSES = ['Web application', 'HTTP API', 'User interface', 'Command line'];

export const TECHNOLOGIES: Technology[] = Object.entries(BY_PURPOSE).flatMap(([purpose, entries]) =>
  entries.split(';').map((entry) => {
    const [name = '', packages = name.toLowerCase()] = entry.trim().split('=');
    return { name, purpose, packages: packages.split(',') };
  }),
);
