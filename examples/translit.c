/* Converts each line of standard input, and lists the tokens that the converter doubts.
 *
 *     cc translit.c $(pkg-config --cflags --libs lahga) -o translit */
#include <lahga/translit.h>
#include <string.h>

static void print_result(const char *line, const lahga_translit_result *result) {
    puts(result->text.data);
    for (size_t i = 0; i < result->token_count; i++) {
        const lahga_translit_token *token = &result->tokens[i];
        const lahga_candidate *best = &token->candidates[0];
        if (best->probability < 0.9F)
            printf("  %.*s: %s (%s, %.2f)\n", (int)(token->end - token->begin), line + token->begin,
                   best->output.data, lahga_kind_name(best->kind), best->probability);
    }
}

int main(void) {
    lahga_model *model = NULL;
    lahga_context *context = NULL;
    lahga_error error;
    lahga_status status = lahga_model_open(NULL, &model, &error);
    if (status == LAHGA_OK)
        status = lahga_translit_open(model, NULL, &context, &error);
    char line[4096];
    while (status == LAHGA_OK && fgets(line, sizeof line, stdin)) {
        lahga_translit_result result;
        status = lahga_translit(context, line, strcspn(line, "\n"), &result, &error);
        if (status == LAHGA_OK)
            print_result(line, &result);
    }
    if (status != LAHGA_OK)
        fprintf(stderr, "%s\n", error.message);
    lahga_context_free(context);
    lahga_model_free(model);
    return status != LAHGA_OK;
}
