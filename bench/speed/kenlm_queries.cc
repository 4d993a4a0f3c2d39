// kenlm_queries MODEL TEXT [BINARY]: the loop of lm_queries.c on KenLM's fastest structure, its
// probing table. With BINARY, MODEL is an ARPA file, which is saved there in KenLM's own form.
#include "lm/model.hh"

#include <cstdio>
#include <ctime>
#include <fstream>
#include <sstream>
#include <vector>

// Words are counted first, as a vector that grows would add to KenLM's peak memory.
static std::vector<lm::WordIndex> read_words(const lm::ngram::ProbingVocabulary &vocabulary,
                                             const char *path) {
    std::string line, word;
    std::size_t count = 0;
    for (std::ifstream file(path); std::getline(file, line); count++)
        for (std::istringstream fields(line); fields >> word;)
            count++;
    std::vector<lm::WordIndex> words;
    words.reserve(count);
    for (std::ifstream file(path); std::getline(file, line);) {
        for (std::istringstream fields(line); fields >> word;)
            words.push_back(vocabulary.Index(word));
        words.push_back(vocabulary.EndSentence());
    }
    return words;
}

int main(int count, char **arguments) {
    if (count != 3 && count != 4) {
        std::fputs("usage: kenlm_queries MODEL TEXT [BINARY]\n", stderr);
        return 1;
    }
    lm::ngram::Config config;
    config.messages = nullptr;
    config.write_mmap = arguments[3];
    const lm::ngram::ProbingModel model(arguments[1], config);
    const std::vector<lm::WordIndex> words = read_words(model.GetVocabulary(), arguments[2]);
    const lm::WordIndex end = model.GetVocabulary().EndSentence();
    const lm::ngram::State *state = &model.BeginSentenceState();
    lm::ngram::State states[2];
    double total = 0;
    std::clock_t start = std::clock();
    for (std::size_t i = 0; i < words.size(); i++) {
        total += model.FullScore(*state, words[i], states[i % 2]).prob;
        state = words[i] == end ? &model.BeginSentenceState() : &states[i % 2];
    }
    std::printf("%zu %f %f\n", words.size(), double(std::clock() - start) / CLOCKS_PER_SEC, total);
}
