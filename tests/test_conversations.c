#include "support.h"

#include "arabizi/xml.h"

#define EXAMPLES "$SOURCE/examples/conversations/"

static lh_messages messages_of(const char *xml) {
    write_file("in.xml", lh_str_of(xml));
    return lh_read_messages(lh_scratch(), (lahga_paths){(const char *const[]){"in.xml"}, 1}, NULL);
}

static lh_str labels_of(lh_message message) {
    lh_buffer text = {.pool = lh_scratch()};
    LH_EACH (i, message) {
        lh_put_text(&text, i ? " " : "");
        if (message.items[i].labels.count)
            lh_put_label(&text, message.items[i].labels.items[0]);
        else
            lh_put_char(&text, 'X');
    }
    return lh_buffer_text(&text);
}

/* As in the paper, foreign words and sounds are in Arabic script too. */
static void the_corrected_layer_gives_the_labels(void) {
    lh_messages messages = messages_of(
        "<su><source>x</source><annotated_arabizi><token>W</token><token tag='name'>3omar</token>"
        "<token>magash:D</token><token tag='foreign'>today</token><token tag='sound'>haha</token>"
        "<token tag='punctuation'>?</token><token>:/</token><token>zz</token></annotated_arabizi>"
        "<corrected_transliteration> و[+] عمر ما[-] جاش[-]# توداي\n هه ؟ # zz "
        "</corrected_transliteration></su>");
    assert_int_equal(messages.count, 1);
    assert_text(labels_of(messages.items[0]), "و[+] N:عمر ما[-]جاش F S P # X");
}

static void units_that_nobody_corrected_are_passed_over(void) {
    lh_messages messages = messages_of(
        "<conversation><su><source>أهلا</source></su><su><source>ana</source><annotated_arabizi>"
        "<token>ana</token></annotated_arabizi><corrected_transliteration/></su></conversation>");
    assert_int_equal(messages.count, 0);
}

static void marks_are_resolved_in_the_retokenized_layer(void) {
    lh_pool *pool = lh_scratch();
    lh_xml *unit = lh_new_unit(pool, 1, LH_STR("x"));
    lh_fill_unit(pool, unit,
                 LH_STR("w\tarabic\tو[+]\nl\tarabic\tل[+]\nel\tarabic\tال[+]\nlel\tarabic\tليل#\n"
                        "fel\tarabic\tفي[-]ال[+]\njob\tforeign\tjob\n[-]\tpunct\t[-]\n"));
    assert_text(lh_xml_text(pool, lh_xml_child(unit, "retokenized_transliteration")),
                "ولليل # في ال job [-]");
}

static void text_goes_to_xml_and_back(void) {
    const char *text = "ana <b>gay</b> & \"enta\" ]]>\nfel beet\n";
    const char *xml = output_of("lahga translit --format xml | tee out.xml", text);
    assert_contains(xml, "<source>ana &lt;b&gt;gay&lt;/b&gt; &amp; \"enta\" ]]&gt;</source>");
    assert_contains(xml, "<corrected_transliteration draft=\"yes\">في[-]ال[+] بيت<");
    assert_string_equal(output_of("lahga translit out.xml", ""), output_of("lahga translit", text));
    assert_string_equal(output_of("lahga translit --from-xml --format xml --threads 2", xml), xml);
    assert_contains(output_of("lahga eval translit out.xml", ""), "overall\t100\n");
}

static void control_characters_and_empty_input_give_valid_xml(void) {
    assert_contains(
        output_of("lahga translit --format xml | lahga translit --from-xml", "ana \x01"), "\uFFFD");
    assert_string_equal(output_of("lahga translit --format xml | lahga translit --from-xml", ""),
                        "");
}

static void what_annotators_wrote_is_kept(void) {
    output_of("lahga translit --format xml " EXAMPLES "second.xml -o new.xml &&"
              "grep -v auto_ new.xml >kept && grep -v auto_ " EXAMPLES "second.xml | cmp - kept",
              "");
    const char *xml = output_of(
        "lahga translit --from-xml --format xml",
        "<c xmlns:n='urn:n' n:by='a&quot;&#10;b'><su><source>ana</source><note>a "
        "<i>b</i></note></su>"
        "<su><source>ana</source><auto_transliteration>آنا</auto_transliteration>"
        "<corrected_transliteration draft='yes'>انا</corrected_transliteration></su></c>");
    assert_contains(xml, "<c xmlns:n=\"urn:n\" n:by=\"a&#34;&#10;b\">");
    assert_contains(xml, "أنا</retokenized_transliteration>\n    <note>a <i>b</i></note>");
    assert_contains(xml, ">انا</corrected_transliteration>");
}

static void several_files_make_one_document(void) {
    const char *out = output_of("echo ana >a.txt; lahga translit --format xml a.txt " EXAMPLES
                                "first.xml | lahga translit --from-xml | grep -c .",
                                "");
    assert_string_equal(out, "4\n");
}

static void encodings(void) {
    write_file("declared.xml", LH_STR("<?xml version='1.0' encoding='windows-1256'?>"
                                      "<su><source>\xe3\xd5\xd1</source></su>"));
    write_file("bare.XML", LH_STR("<su><source>\xe3\xd5\xd1</source></su>"));
    const char *out =
        output_of("lahga translit declared.xml; lahga translit --encoding cp1256 bare.XML;"
                  "iconv -f cp1256 -t utf-16 bare.XML | lahga translit --from-xml",
                  "");
    assert_string_equal(out, "مصر\nمصر\nمصر\n");
    assert_int_equal(run("lahga translit --encoding nonsense declared.xml", "").status, 1);
}

static void bad_files_are_named_with_their_line(void) {
    static const char *const cases[][2] = {
        {"", "in.xml:1: malformed XML"},
        {"<c>\n<su></c>", "in.xml:2: malformed XML"},
        {"<c>\n\xff</c>", "in.xml:2: malformed XML"},
        {"<html/>", "in.xml:1: not a conversation"},
        {"<c>\n<su/></c>", "in.xml:2: the <su> has no <source>"},
        {"<su><source/><annotated_arabizi><token>a</token></annotated_arabizi>\n"
         "<corrected_transliteration>x y</corrected_transliteration></su>",
         "in.xml:2: <corrected_transliteration> has 2 words for 1 tokens"},
        {"<su><source/><annotated_arabizi>\n<token tag='verb'>a</token></annotated_arabizi>"
         "<corrected_transliteration>x</corrected_transliteration></su>",
         "in.xml:2: the tag \"verb\""}};
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        write_file("in.xml", lh_str_of(cases[i][0]));
        outcome result = run("lahga eval translit in.xml", "");
        assert_int_equal(result.status, 1);
        assert_contains(result.err, cases[i][1]);
        assert_ptr_equal(strchr(result.err, '\n') + 1, result.err + strlen(result.err));
    }
    assert_contains(run("lahga translit none.xml", "").err, "none.xml: cannot open");
    assert_int_equal(run("lahga translit --format xml --nbest 2", "").status, 2);
}

static void no_other_file_is_read(void) {
    write_file("private.txt", LH_STR("confidential"));
    write_file("private.dtd", LH_STR("<!ENTITY e 'confidential'>"));
    static const char *const documents[] = {
        "<!DOCTYPE su [<!ENTITY e SYSTEM 'private.txt'>]><su><source>&e;</source></su>",
        "<!DOCTYPE su SYSTEM 'private.dtd'><su><source>&e;</source></su>",
        "<!DOCTYPE su [<!ENTITY % d SYSTEM 'private.dtd'>%d;]><su><source>&e;</source></su>",
        "<!DOCTYPE su [<!ENTITY e 'x'>]><su id='&e;'><source/></su>"};
    for (size_t i = 0; i < LH_COUNT(documents); i++) {
        outcome result = run("lahga translit --from-xml --format xml", documents[i]);
        assert_int_equal(result.status, 1);
        assert_null(strstr(result.out, "confidential"));
        assert_null(strstr(result.err, "confidential"));
    }
    assert_string_equal(output_of("lahga translit --from-xml",
                                  "<!DOCTYPE su SYSTEM 'none.dtd'><su><source>ana</source></su>"),
                        "أنا\n");
}

/* The annotators differ on one tag of 6, and chance would give 5 * 4 + 1 * 2 = 22 of 36. */
static void agreement_by_hand(void) {
    write_file("a.tsv", LH_STR("ana ok\tأنا F\nla\tلأ\nla\tلا\nw da\tو[+] ده\nbye\tF\nzz\tX\n"));
    write_file("b.tsv", LH_STR("w da\tو F\nla\tلأ\nzz\tS\nana ok\tانا F\nla\tلا\n"));
    outcome result = run("lahga eval agreement a.tsv b.tsv --disagreements list.tsv", "");
    assert_string_equal(result.out, "overall\t50\nexact\t50\nwords\t75\ntags\t83.33\n"
                                    "tags_kappa\t57.14\nname\t100\nforeign\t83.33\npunct\t100\n"
                                    "sound\t100\ntokens\t6\nmessages\t5\nunpaired\t1\n");
    assert_contains(read_file("list.tsv").data, "da\tarabic\tده\tforeign\t\tw da\n");
    result = run("lahga eval agreement a.tsv " EXAMPLES "first.xml", "");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, "no labelled message in common");
}

static void a_folder_stands_for_its_xml_files_too(void) {
    assert_contains(output_of("lahga eval translit " EXAMPLES, ""), "tokens\t36\n");
}

RUN_TESTS(TEST(the_corrected_layer_gives_the_labels),
          TEST(units_that_nobody_corrected_are_passed_over),
          TEST(marks_are_resolved_in_the_retokenized_layer), TEST(text_goes_to_xml_and_back),
          TEST(control_characters_and_empty_input_give_valid_xml),
          TEST(what_annotators_wrote_is_kept), TEST(several_files_make_one_document),
          TEST(encodings), TEST(bad_files_are_named_with_their_line), TEST(no_other_file_is_read),
          TEST(agreement_by_hand), TEST(a_folder_stands_for_its_xml_files_too))
