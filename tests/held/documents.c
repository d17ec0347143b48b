#include "held/documents.h"

static void release_message(void *message)
{
    rli_message_free(message);
}

static void release_geopriv(void *geopriv)
{
    rli_geopriv_free(geopriv);
}

static void release_quality(void *quality)
{
    rli_quality_free(quality);
}

static void release_indication(void *indication)
{
    rli_indication_free(indication);
}

static void release_evaluation(void *evaluation)
{
    rli_evaluation_free(evaluation);
}

rli_message *keep_message(rli_message *message)
{
    return later(message, release_message);
}

rli_geopriv *new_geopriv(rli_holder holder)
{
    rli_geopriv *geopriv;
    OK(rli_geopriv_new(context, holder, &geopriv));
    return later(geopriv, release_geopriv);
}

rli_quality *new_quality(void)
{
    rli_quality *quality;
    OK(rli_quality_new(context, &quality));
    return later(quality, release_quality);
}

const rli_indication *new_indication(const char *list)
{
    rli_indication *indication;
    OK(rli_indication_new(context, list, &indication));
    return later(indication, release_indication);
}

const rli_evaluation *evaluate(const char *quality, const char *location)
{
    rli_evaluation *evaluation;
    OK(rli_quality_evaluate(context, rli_message_quality(read_message(quality)),
                            read_message(location), NOON, &evaluation));
    return later(evaluation, release_evaluation);
}

const char *list_of(const rli_evaluation *evaluation)
{
    return rli_indication_list(rli_evaluation_indication(evaluation));
}

const rli_message *rewritten(const rli_message *message)
{
    const char *xml = write_message(message);
    rli_context_set_strict(context, true);
    message = read_message(xml);
    rli_context_set_strict(context, false);
    return message;
}

void check_unwritable(const rli_message *message, const char *words)
{
    char *text;
    FAILS(rli_message_write(context, message, &text, NULL), RLI_ERR_UNWRITABLE, words);
}
