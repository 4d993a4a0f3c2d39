<?xml version="1.0" encoding="UTF-8"?>
<conversation id="c1" medium="chat">
  <!-- An invented, model-labelled conversation. second.xml labels it a little differently. -->
  <su id="s1">
    <source>Salma , enty fen w gaya emta ?</source>
    <annotated_arabizi>
      <token id="t0" tag="name">Salma</token>
      <token id="t1" tag="punctuation">,</token>
      <token id="t2">enty</token>
      <token id="t3">fen</token>
      <token id="t4">w</token>
      <token id="t5">gaya</token>
      <token id="t6">emta</token>
      <token id="t7" tag="punctuation">?</token>
    </annotated_arabizi>
    <auto_transliteration>سلمى , انتي فين و[+] جاية إمتى ?</auto_transliteration>
    <corrected_transliteration>سلمى , انتي فين و[+] جاية إمتى ?</corrected_transliteration>
    <retokenized_transliteration>سلمى , انتي فين وجاية إمتى ?</retokenized_transliteration>
    <translation lang="eng">Salma, where are you, and when are you coming?</translation>
    <messages>
      <message id="m1" time="2024-03-12 19:05:00 UTC" participant="A">Salma , enty fen w gaya emta ?</message>
    </messages>
  </su>
  <su id="s2">
    <source>sorry manzeltesh mn el beet :(</source>
    <annotated_arabizi>
      <token id="t0" tag="foreign">sorry</token>
      <token id="t1">manzeltesh</token>
      <token id="t2">mn</token>
      <token id="t3">el</token>
      <token id="t4">beet</token>
      <token id="t5">:(</token>
    </annotated_arabizi>
    <auto_transliteration>sorry منزلتش من ال[+] بيت #</auto_transliteration>
    <corrected_transliteration>sorry ما[-]نزلتش من ال[+] بيت #</corrected_transliteration>
    <retokenized_transliteration>sorry ما نزلتش من البيت #</retokenized_transliteration>
    <translation lang="eng">Sorry, I haven't left the house :(</translation>
    <messages>
      <message id="m2" time="2024-03-12 19:06:10 UTC" participant="B">sorry manzeltesh mn el beet :(</message>
    </messages>
  </su>
  <su id="s3">
    <source>hahaha okay ana mestanyaky</source>
    <annotated_arabizi>
      <token id="t0" tag="sound">hahaha</token>
      <token id="t1" tag="foreign">okay</token>
      <token id="t2">ana</token>
      <token id="t3">mestanyaky</token>
    </annotated_arabizi>
    <auto_transliteration>hahaha okay أنا مستنياكي</auto_transliteration>
    <corrected_transliteration>hahaha okay أنا مستنياكي</corrected_transliteration>
    <retokenized_transliteration>hahaha okay أنا مستنياكي</retokenized_transliteration>
    <translation lang="eng">Haha, okay, I'm waiting for you.</translation>
    <messages>
      <message id="m3" time="2024-03-12 19:06:40 UTC" participant="A">hahaha okay ana mestanyaky</message>
    </messages>
  </su>
</conversation>
