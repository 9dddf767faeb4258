#include "drop_in/names.h"

#include <string.h>

static bool starts_with(const char *text, const char *start, size_t length)
{
    return strncmp(text, start, length) == 0;
}

spelling read_spelling(const char *symbol)
{
    const char *name = starts_with(symbol, "scipy_", 6) ? symbol + 6 : symbol;
    const size_t length = strlen(name);
    if (length == 0 || name[length - 1] != '_')
        return (spelling){name, 0, false};
    const bool is_wide = length > 4 && strcmp(name + length - 4, "_64_") == 0;
    return (spelling){name, is_wide ? length - 3 : length, is_wide};
}

/* How names go on after their precision, or after qr_. The first match counts. */
static const struct {
    const char *problem, *starts;
} problems[] = {
    {"eigh",
     "syev heev sygv hegv sygst hegst sytrd hetrd orgtr ungtr ormtr unmtr ste sbev hbev sbtrd hbtrd eigh_"},
    {"eigh", "spev hpev spgv hpgv sbgv hbgv pteqr"},
    {"svd", "gesvd gesdd gesvj gejsv gebrd orgbr ungbr ormbr unmbr bds svd_"},
    {"gsvd", "ggsvd3 gsvd_"},
    {"cossin", "orcsd uncsd"},
    {"eig", "geev ggev gebal gebak ggbal ggbak trevc tgevc hsein trsna tgsna eig_"},
    {"qz", "gges gghrd gghd3 hgeqz tgexc tgsen schur_pair_"},
    {"schur", "gees hseqr lahqr trexc trsen schur_"},
    {"hessenberg", "gehrd orghr unghr ormhr unmhr"},
    {"sylvester", "trsyl tgsyl"},
    {"qr_step", "qr_step_"},
    {"lr_step", "lr_step_"},
    {"qr", "geqrf geqrt geqp3 gemqrt orgqr ungqr ormqr unmqr qr_ reflectors_ form_q_"},
    {"lq", "gelqf orglq unglq ormlq unmlq"},
    {"lstsq", "gels getsls gglse ggglm lstsq_"},
    {"pinv", "pinv_"},
    {"roots", "roots_"},
    {"rotations", "lasr_"},
};

const char *problem_of(const char *symbol)
{
    const spelling name = read_spelling(symbol);
    const char *rest = starts_with(symbol, "qr_", 3)                        ? symbol + 3
                       : name.length > 0 && strchr("sdcz", name.letters[0]) ? name.letters + 1
                                                                            : "";
    for (size_t k = 0; k < sizeof problems / sizeof *problems; k++)
        for (const char *start = problems[k].starts; *start; start += strspn(start, " ")) {
            const size_t length = strcspn(start, " ");
            if (starts_with(rest, start, length))
                return problems[k].problem;
            start += length;
        }
    return NULL;
}
