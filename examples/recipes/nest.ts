// NestJS on Express. The guard is ordinary middleware, and Nest parses the body before it runs.
import { Body, Controller, HttpCode, Module, Post } from '@nestjs/common';
import type { MiddlewareConsumer, NestModule } from '@nestjs/common';
import { createGuard } from 'riskgate/express';

const { RISKGATE_URL: url = '', RISKGATE_KEY: key } = process.env;
const guard = createGuard({ url, key, whenDown: 'review' });

@Controller('login')
class LoginController {
  @Post()
  @HttpCode(200)
  logIn(@Body('username') username: string): object {
    return { hello: username };
  }
}

@Module({ controllers: [LoginController] })
export class AppModule implements NestModule {
  configure(consumer: MiddlewareConsumer): void {
    const login = guard('login', { fields: { account_id: 'username' } });
    consumer.apply(login).forRoutes(LoginController);
  }
}
