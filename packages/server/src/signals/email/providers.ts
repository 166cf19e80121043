/** Our own lists of who runs mail for real people. They override every imported list. */

function domains(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** One brand under many country domains. */
function brand(name: string, endings: string): string[] {
  return domains(endings).map((ending) => `${name}.${ending}`);
}

const CHINESE = domains(`
  qq.com foxmail.com 163.com 126.com yeah.net 188.com netease.com 139.com 189.cn wo.cn 21cn.com
  21cn.net sina.com sina.cn sina.com.cn sohu.com sohu.net sogou.com chinaren.com tom.com 163.net
  263.net 263.com x263.net aliyun.com dingtalk.com china.com eyou.com 2980.com 88.com 111.com
  email.cn petalmail.com hinet.net pchome.com.tw seed.net.tw netvigator.com`);

export const YAHOO = [
  'ymail.com',
  'rocketmail.com',
  'myyahoo.com',
  ...brand(
    'yahoo',
    'com co.jp co.uk co.in co.id co.nz co.kr fr de it es ca in ie gr se dk no pl ro com.hk com.tw com.sg com.au com.br com.ar com.mx com.ph com.vn com.my',
  ),
];

export const FASTMAIL = [
  ...brand('fastmail', 'com fm net org cn jp us co.uk com.au ca de es fr im in mx nl se to tw uk'),
  ...domains(`
    sent.com sent.at sent.as eml.cc fmail.co.uk fea.st f-m.fm imap.cc imapmail.org mailbolt.com
    mailc.net mailcan.com mailforce.net mailhaven.com mailworks.org ml1.net mm.st myfastmail.com
    warpmail.net xsmail.com 123mail.org airpost.net fastem.com fastemail.us fastimap.com
    operamail.com postpro.net proinbox.com speedpost.net`),
];

const GLOBAL = [
  ...domains(`
    gmail.com googlemail.com icloud.com me.com mac.com msn.com passport.com windowslive.com
    aol.com aim.com proton.me protonmail.com protonmail.ch pm.me
    tutanota.com tutanota.de tutamail.com tuta.com tuta.io keemail.me zoho.com zoho.eu zohomail.com
    zohomail.cn mail.com email.com hey.com hushmail.com mailbox.org posteo.de posteo.net runbox.com
    mailfence.com startmail.com disroot.org riseup.net pobox.com lycos.com`),
  ...brand(
    'outlook',
    'com jp kr de fr es it in sg pt be at dk ie cl sa my ph com.au com.br com.ar com.tr co.id co.th',
  ),
  ...brand(
    'hotmail',
    'com co.uk fr de it es ca be nl se no dk fi ch gr co.jp co.kr co.th co.nz com.au com.br com.ar com.mx com.hk com.tw com.tr',
  ),
  ...brand(
    'live',
    'com cn hk jp co.uk fr de it ca nl be se no dk at ie in ru cl co.kr co.za com.au com.mx com.ar com.pt com.sg com.my',
  ),
  ...YAHOO,
  ...brand('yandex', 'ru com by kz ua com.tr'),
  ...brand('gmx', 'com net de at ch fr es us co.uk'),
  ...FASTMAIL,
];

const REGIONAL = domains(`
  naver.com daum.net hanmail.net kakao.com nate.com docomo.ne.jp ezweb.ne.jp au.com softbank.ne.jp
  i.softbank.jp nifty.com biglobe.ne.jp ocn.ne.jp so-net.ne.jp rediffmail.com singnet.com.sg
  mail.ru inbox.ru list.ru bk.ru internet.ru ya.ru rambler.ru ukr.net i.ua meta.ua inbox.lv
  web.de t-online.de freenet.de arcor.de mail.de bluewin.ch orange.fr wanadoo.fr free.fr sfr.fr
  laposte.net neuf.fr libero.it virgilio.it alice.it tiscali.it tin.it email.it seznam.cz centrum.cz
  email.cz wp.pl o2.pl onet.pl op.pl interia.pl gazeta.pl abv.bg freemail.hu sapo.pt telenet.be
  skynet.be ziggo.nl kpnmail.nl xs4all.nl telia.com online.no btinternet.com sky.com talktalk.net
  virginmedia.com ntlworld.com comcast.net verizon.net att.net sbcglobal.net bellsouth.net cox.net
  charter.net earthlink.net optonline.net frontier.com juno.com netzero.net roadrunner.com rr.com
  shaw.ca rogers.com sympatico.ca telus.net videotron.ca bigpond.com optusnet.com.au xtra.co.nz
  uol.com.br bol.com.br terra.com.br ig.com.br walla.co.il mynet.com`);

export const TRUSTED_PROVIDERS = new Set([...CHINESE, ...GLOBAL, ...REGIONAL]);

/** Forwarding services whose aliases last, and lead to a person's real mailbox. */
export const RELAYS = new Set(
  domains(`
    privaterelay.appleid.com private.icloud.com mozmail.com relay.firefox.com duck.com
    simplelogin.com simplelogin.co simplelogin.io simplelogin.fr slmail.me slmails.com aleeas.com
    silomails.com 8alias.com 8shield.net dralias.com passmail.com passmail.net passinbox.com
    passfwd.com anonaddy.com anonaddy.me addy.io addymail.com 33mail.com users.noreply.github.com`),
);

/** Only vetted institutions can register under these, unlike `edu.pl`. */
export const INSTITUTIONS = new Set(
  domains(
    'edu gov mil edu.cn gov.cn edu.hk gov.hk edu.mo edu.tw gov.tw ac.uk gov.uk ac.jp go.jp ac.kr edu.au edu.sg',
  ),
);
