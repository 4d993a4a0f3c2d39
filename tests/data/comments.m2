S الى متى سيبقى العرب يتفرجون على مايحدث في حمص و حلب الناس هناك بلا طعام و لا دواء و الطيران يقصف ليل نهار اتقو الله يا حكام
A 0 1|||Edit|||إلى|||REQUIRED|||-NONE-|||0
A 6 7|||Edit|||ما يحدث|||REQUIRED|||-NONE-|||0
A 9 11|||Edit|||وحلب|||REQUIRED|||-NONE-|||0
A 11 11|||Add|||؟|||REQUIRED|||-NONE-|||0
A 15 17|||Edit|||ولا|||REQUIRED|||-NONE-|||0
A 18 18|||Add|||،|||REQUIRED|||-NONE-|||0
A 18 20|||Edit|||والطيران|||REQUIRED|||-NONE-|||0
A 23 23|||Add|||،|||REQUIRED|||-NONE-|||0
A 23 24|||Edit|||اتقوا|||REQUIRED|||-NONE-|||0
A 27 27|||Add|||.|||REQUIRED|||-NONE-|||0

S انا من اليمن واحب ان اوضح ان الوضع ليس كما تصوره القنوات فالناس تعبت من الازمه وتريد الاستقرار باي ثمن والاحزاب لاتفكر الا فى نفسها
A 0 1|||Edit|||أنا|||REQUIRED|||-NONE-|||0
A 3 3|||Add|||،|||REQUIRED|||-NONE-|||0
A 3 4|||Edit|||وأحب|||REQUIRED|||-NONE-|||0
A 4 5|||Edit|||أن|||REQUIRED|||-NONE-|||0
A 5 6|||Edit|||أوضح|||REQUIRED|||-NONE-|||0
A 6 7|||Edit|||أن|||REQUIRED|||-NONE-|||0
A 12 12|||Add|||،|||REQUIRED|||-NONE-|||0
A 15 16|||Edit|||الأزمة|||REQUIRED|||-NONE-|||0
A 18 19|||Edit|||بأي|||REQUIRED|||-NONE-|||0
A 20 20|||Add|||،|||REQUIRED|||-NONE-|||0
A 20 21|||Edit|||والأحزاب|||REQUIRED|||-NONE-|||0
A 21 22|||Edit|||لا تفكر|||REQUIRED|||-NONE-|||0
A 22 23|||Edit|||إلا|||REQUIRED|||-NONE-|||0
A 23 24|||Edit|||في|||REQUIRED|||-NONE-|||0
A 25 25|||Add|||.|||REQUIRED|||-NONE-|||0

S هاذا القانون وضع لحماية الفاسدين وليس لمحاسبتهم ومن صوت عليه خان الامانه اللتي حمله اياها الناخبين
A 0 1|||Edit|||هذا|||REQUIRED|||-NONE-|||0
A 7 7|||Add|||،|||REQUIRED|||-NONE-|||0
A 11 12|||Edit|||الأمانة|||REQUIRED|||-NONE-|||0
A 12 13|||Edit|||التي|||REQUIRED|||-NONE-|||0
A 14 15|||Edit|||إياها|||REQUIRED|||-NONE-|||0
A 15 16|||Edit|||الناخبون|||REQUIRED|||-NONE-|||0
A 16 16|||Add|||.|||REQUIRED|||-NONE-|||0

S لااعرف كيف يفكر هؤلاء الناس يهدمون بيوتهم بايديهم ثم يطلبون من الغرب ان يبنيها لهم انه الجنون بعينه
A 0 1|||Edit|||لا أعرف|||REQUIRED|||-NONE-|||0
A 5 5|||Add|||،|||REQUIRED|||-NONE-|||0
A 7 8|||Edit|||بأيديهم|||REQUIRED|||-NONE-|||0
A 8 8|||Add|||،|||REQUIRED|||-NONE-|||0
A 12 13|||Edit|||أن|||REQUIRED|||-NONE-|||0
A 15 15|||Add|||،|||REQUIRED|||-NONE-|||0
A 15 16|||Edit|||إنه|||REQUIRED|||-NONE-|||0
A 18 18|||Add|||.|||REQUIRED|||-NONE-|||0

S الف شكر لك استاذي الفاضل علي هذا التحليل العميق و ياليت قومي يعلمون ان الحريه لها ثمن و ان الطغاه لايرحلون بالورود
A 0 1|||Edit|||ألف|||REQUIRED|||-NONE-|||0
A 3 4|||Edit|||أستاذي|||REQUIRED|||-NONE-|||0
A 5 6|||Edit|||على|||REQUIRED|||-NONE-|||0
A 8 10|||Edit|||العميق|||REQUIRED|||-NONE-|||0
A 10 10|||Add|||،|||REQUIRED|||-NONE-|||0
A 10 11|||Edit|||ويا ليت|||REQUIRED|||-NONE-|||0
A 13 14|||Edit|||أن|||REQUIRED|||-NONE-|||0
A 14 15|||Edit|||الحرية|||REQUIRED|||-NONE-|||0
A 17 17|||Add|||،|||REQUIRED|||-NONE-|||0
A 17 19|||Edit|||وأن|||REQUIRED|||-NONE-|||0
A 19 20|||Edit|||الطغاة|||REQUIRED|||-NONE-|||0
A 20 21|||Edit|||لا يرحلون|||REQUIRED|||-NONE-|||0
A 22 22|||Add|||.|||REQUIRED|||-NONE-|||0

S أسعار المواد الغذائية إرتفعت بشكل جنوني , والتجار يستغلون غياب الرقابة , فأين وزارة التجارة من كل هذا ?
A 3 4|||Edit|||ارتفعت|||REQUIRED|||-NONE-|||0
A 6 7|||Edit|||،|||REQUIRED|||-NONE-|||0
A 11 12|||Edit|||،|||REQUIRED|||-NONE-|||0
A 18 19|||Edit|||؟|||REQUIRED|||-NONE-|||0

S ربنا يحمى مصر واهلها من الفتن والله الواحد قلبه بيتقطع على الشباب اللى بيموت كل يوم بدون سبب
A 1 2|||Edit|||يحمي|||REQUIRED|||-NONE-|||0
A 3 4|||Edit|||وأهلها|||REQUIRED|||-NONE-|||0
A 6 6|||Add|||،|||REQUIRED|||-NONE-|||0
A 9 10|||Edit|||يتقطع|||REQUIRED|||-NONE-|||0
A 12 13|||Edit|||الذي|||REQUIRED|||-NONE-|||0
A 13 14|||Edit|||يموت|||REQUIRED|||-NONE-|||0
A 18 18|||Add|||.|||REQUIRED|||-NONE-|||0

S اسرائيل هي المستفيد الاول من كل هذه الفوضى فالجيوش العربيه تدمر واحد بعد الاخر وهي لم تخسر جندي واحد
A 0 1|||Edit|||إسرائيل|||REQUIRED|||-NONE-|||0
A 3 4|||Edit|||الأول|||REQUIRED|||-NONE-|||0
A 8 8|||Add|||،|||REQUIRED|||-NONE-|||0
A 9 10|||Edit|||العربية|||REQUIRED|||-NONE-|||0
A 11 12|||Edit|||واحدا|||REQUIRED|||-NONE-|||0
A 13 14|||Edit|||الآخر|||REQUIRED|||-NONE-|||0
A 14 14|||Add|||،|||REQUIRED|||-NONE-|||0
A 17 18|||Edit|||جنديا|||REQUIRED|||-NONE-|||0
A 18 19|||Edit|||واحدا|||REQUIRED|||-NONE-|||0
A 19 19|||Add|||.|||REQUIRED|||-NONE-|||0

S عندما يتحدث الوزير عن الشفافيه اشعر بالغثيان لانه اول من يجب ان يحاكم وملفاته معروفه للقاصي والدانى
A 4 5|||Edit|||الشفافية|||REQUIRED|||-NONE-|||0
A 5 6|||Edit|||أشعر|||REQUIRED|||-NONE-|||0
A 7 7|||Add|||؛|||REQUIRED|||-NONE-|||0
A 7 8|||Edit|||لأنه|||REQUIRED|||-NONE-|||0
A 8 9|||Edit|||أول|||REQUIRED|||-NONE-|||0
A 11 12|||Edit|||أن|||REQUIRED|||-NONE-|||0
A 13 13|||Add|||،|||REQUIRED|||-NONE-|||0
A 14 15|||Edit|||معروفة|||REQUIRED|||-NONE-|||0
A 16 17|||Edit|||والداني|||REQUIRED|||-NONE-|||0
A 17 17|||Add|||.|||REQUIRED|||-NONE-|||0

S يااخوان لاتنسو اخوانكم من الدعاء في هذه الايام المباركه فهم في امس الحاجه اليه وجزاكم الله كل خير
A 0 1|||Edit|||يا إخوان|||REQUIRED|||-NONE-|||0
A 1 1|||Add|||،|||REQUIRED|||-NONE-|||0
A 1 2|||Edit|||لا تنسوا|||REQUIRED|||-NONE-|||0
A 2 3|||Edit|||إخوانكم|||REQUIRED|||-NONE-|||0
A 7 8|||Edit|||الأيام|||REQUIRED|||-NONE-|||0
A 8 9|||Edit|||المباركة|||REQUIRED|||-NONE-|||0
A 9 9|||Add|||،|||REQUIRED|||-NONE-|||0
A 11 12|||Edit|||أمس|||REQUIRED|||-NONE-|||0
A 12 13|||Edit|||الحاجة|||REQUIRED|||-NONE-|||0
A 13 14|||Edit|||إليه|||REQUIRED|||-NONE-|||0
A 14 14|||Add|||،|||REQUIRED|||-NONE-|||0
A 18 18|||Add|||.|||REQUIRED|||-NONE-|||0

S الانتخابات كانت مزوره من البدايه والنتيجه معروفه سلفا ولذالك قاطعها اغلب الشعب فلا داعي لهذه المسرحيه
A 2 3|||Edit|||مزورة|||REQUIRED|||-NONE-|||0
A 4 5|||Edit|||البداية|||REQUIRED|||-NONE-|||0
A 5 5|||Add|||،|||REQUIRED|||-NONE-|||0
A 5 6|||Edit|||والنتيجة|||REQUIRED|||-NONE-|||0
A 6 7|||Edit|||معروفة|||REQUIRED|||-NONE-|||0
A 8 8|||Add|||،|||REQUIRED|||-NONE-|||0
A 8 9|||Edit|||ولذلك|||REQUIRED|||-NONE-|||0
A 10 11|||Edit|||أغلب|||REQUIRED|||-NONE-|||0
A 12 12|||Add|||،|||REQUIRED|||-NONE-|||0
A 15 16|||Edit|||المسرحية|||REQUIRED|||-NONE-|||0
A 16 16|||Add|||.|||REQUIRED|||-NONE-|||0

S صحيح ان النظام السابق كان فاسد و لاكن الوضع الان اصبح اخطر فالسلاح منتشرفي كل مكان و الدوله غائبه تماما
A 1 2|||Edit|||أن|||REQUIRED|||-NONE-|||0
A 5 6|||Edit|||فاسدا|||REQUIRED|||-NONE-|||0
A 6 6|||Add|||،|||REQUIRED|||-NONE-|||0
A 6 8|||Edit|||ولكن|||REQUIRED|||-NONE-|||0
A 9 10|||Edit|||الآن|||REQUIRED|||-NONE-|||0
A 10 11|||Edit|||أصبح|||REQUIRED|||-NONE-|||0
A 11 12|||Edit|||أخطر|||REQUIRED|||-NONE-|||0
A 12 12|||Add|||،|||REQUIRED|||-NONE-|||0
A 13 14|||Edit|||منتشر في|||REQUIRED|||-NONE-|||0
A 16 16|||Add|||،|||REQUIRED|||-NONE-|||0
A 16 18|||Edit|||والدولة|||REQUIRED|||-NONE-|||0
A 18 19|||Edit|||غائبة|||REQUIRED|||-NONE-|||0
A 20 20|||Add|||.|||REQUIRED|||-NONE-|||0

S اتمنى من كل قلبي ان تنجح هذه التجربه لتكون قدوه لباقى الدول ولكني اخشى من الثوره المضاده واموالها
A 0 1|||Edit|||أتمنى|||REQUIRED|||-NONE-|||0
A 4 5|||Edit|||أن|||REQUIRED|||-NONE-|||0
A 7 8|||Edit|||التجربة|||REQUIRED|||-NONE-|||0
A 9 10|||Edit|||قدوة|||REQUIRED|||-NONE-|||0
A 10 11|||Edit|||لباقي|||REQUIRED|||-NONE-|||0
A 12 12|||Add|||،|||REQUIRED|||-NONE-|||0
A 13 14|||Edit|||أخشى|||REQUIRED|||-NONE-|||0
A 15 16|||Edit|||الثورة|||REQUIRED|||-NONE-|||0
A 16 17|||Edit|||المضادة|||REQUIRED|||-NONE-|||0
A 17 18|||Edit|||وأموالها|||REQUIRED|||-NONE-|||0
A 18 18|||Add|||.|||REQUIRED|||-NONE-|||0

S ماشاء الله تبارك الله طفل في العاشره ويحفض القران كاملا اسال الله ان يبارك فية وفي والديه
A 0 1|||Edit|||ما شاء|||REQUIRED|||-NONE-|||0
A 4 4|||Add|||،|||REQUIRED|||-NONE-|||0
A 6 7|||Edit|||العاشرة|||REQUIRED|||-NONE-|||0
A 7 8|||Edit|||ويحفظ|||REQUIRED|||-NONE-|||0
A 8 9|||Edit|||القرآن|||REQUIRED|||-NONE-|||0
A 10 10|||Add|||،|||REQUIRED|||-NONE-|||0
A 10 11|||Edit|||أسأل|||REQUIRED|||-NONE-|||0
A 12 13|||Edit|||أن|||REQUIRED|||-NONE-|||0
A 14 15|||Edit|||فيه|||REQUIRED|||-NONE-|||0
A 17 17|||Add|||.|||REQUIRED|||-NONE-|||0

S الغرب يكيل بمكيالين فهو يدعم الديمقراطيه حين تخدمه وينقلب عليها حين تاتي بخصومه والامثله كثيييره
A 3 3|||Add|||،|||REQUIRED|||-NONE-|||0
A 5 6|||Edit|||الديمقراطية|||REQUIRED|||-NONE-|||0
A 8 8|||Add|||،|||REQUIRED|||-NONE-|||0
A 11 12|||Edit|||تأتي|||REQUIRED|||-NONE-|||0
A 13 13|||Add|||،|||REQUIRED|||-NONE-|||0
A 13 14|||Edit|||والأمثلة|||REQUIRED|||-NONE-|||0
A 14 15|||Edit|||كثيرة|||REQUIRED|||-NONE-|||0
A 15 15|||Add|||.|||REQUIRED|||-NONE-|||0

S الى رقم 12 يبدوا انك لم تقرا المقال جيدا الكاتب لم يدافع عن احد وانما عرض وجهات النضر المختلفه
A 0 1|||Edit|||إلى|||REQUIRED|||-NONE-|||0
A 3 3|||Add|||:|||REQUIRED|||-NONE-|||0
A 3 4|||Edit|||يبدو|||REQUIRED|||-NONE-|||0
A 4 5|||Edit|||أنك|||REQUIRED|||-NONE-|||0
A 6 7|||Edit|||تقرأ|||REQUIRED|||-NONE-|||0
A 9 9|||Add|||،|||REQUIRED|||-NONE-|||0
A 13 14|||Edit|||أحد|||REQUIRED|||-NONE-|||0
A 14 14|||Add|||،|||REQUIRED|||-NONE-|||0
A 14 15|||Edit|||وإنما|||REQUIRED|||-NONE-|||0
A 17 18|||Edit|||النظر|||REQUIRED|||-NONE-|||0
A 18 19|||Edit|||المختلفة|||REQUIRED|||-NONE-|||0
A 19 19|||Add|||.|||REQUIRED|||-NONE-|||0

S نحن الفلسطينين تعودنا على خذلان الاشقاء ولم نعد ننتضر منهم شيئ سنبقى في ارضنا ولو اكلنا التراب
A 1 2|||Edit|||الفلسطينيين|||REQUIRED|||-NONE-|||0
A 5 6|||Edit|||الأشقاء|||REQUIRED|||-NONE-|||0
A 6 6|||Add|||،|||REQUIRED|||-NONE-|||0
A 8 9|||Edit|||ننتظر|||REQUIRED|||-NONE-|||0
A 10 11|||Edit|||شيئا|||REQUIRED|||-NONE-|||0
A 11 11|||Add|||،|||REQUIRED|||-NONE-|||0
A 13 14|||Edit|||أرضنا|||REQUIRED|||-NONE-|||0
A 15 16|||Edit|||أكلنا|||REQUIRED|||-NONE-|||0
A 17 17|||Add|||.|||REQUIRED|||-NONE-|||0

S لماذا كل هذا الحقد على دول الخليج هل لانها نجحت فى بناء اقتصادها اعملو مثلها بدل ان تحسدوها
A 7 7|||Add|||؟|||REQUIRED|||-NONE-|||0
A 8 9|||Edit|||لأنها|||REQUIRED|||-NONE-|||0
A 10 11|||Edit|||في|||REQUIRED|||-NONE-|||0
A 13 13|||Add|||؟|||REQUIRED|||-NONE-|||0
A 13 14|||Edit|||اعملوا|||REQUIRED|||-NONE-|||0
A 16 17|||Edit|||أن|||REQUIRED|||-NONE-|||0
A 18 18|||Add|||.|||REQUIRED|||-NONE-|||0

S الطريق الى الاصلاح طويل ويحتاج الى تضحيات والذين يريدون نتائج سريعه سيصابون بالاحباط فلنصبر قليلا ولنعطي الحكومه فرصتها .
A 1 2|||Edit|||إلى|||REQUIRED|||-NONE-|||0
A 2 3|||Edit|||الإصلاح|||REQUIRED|||-NONE-|||0
A 5 6|||Edit|||إلى|||REQUIRED|||-NONE-|||0
A 7 7|||Add|||،|||REQUIRED|||-NONE-|||0
A 10 11|||Edit|||سريعة|||REQUIRED|||-NONE-|||0
A 12 13|||Edit|||بالإحباط|||REQUIRED|||-NONE-|||0
A 13 13|||Add|||،|||REQUIRED|||-NONE-|||0
A 15 15|||Add|||،|||REQUIRED|||-NONE-|||0
A 15 16|||Edit|||ولنعط|||REQUIRED|||-NONE-|||0
A 16 17|||Edit|||الحكومة|||REQUIRED|||-NONE-|||0

S قتلو الابرياء ودمرو المساجد وهجرو الملايين ثم يقولون انهم يحاربون الارهاب اي ارهاب اكبر من هدا
A 0 1|||Edit|||قتلوا|||REQUIRED|||-NONE-|||0
A 1 2|||Edit|||الأبرياء|||REQUIRED|||-NONE-|||0
A 2 2|||Add|||،|||REQUIRED|||-NONE-|||0
A 2 3|||Edit|||ودمروا|||REQUIRED|||-NONE-|||0
A 4 4|||Add|||،|||REQUIRED|||-NONE-|||0
A 4 5|||Edit|||وهجروا|||REQUIRED|||-NONE-|||0
A 6 6|||Add|||،|||REQUIRED|||-NONE-|||0
A 8 9|||Edit|||إنهم|||REQUIRED|||-NONE-|||0
A 10 11|||Edit|||الإرهاب|||REQUIRED|||-NONE-|||0
A 11 11|||Add|||،|||REQUIRED|||-NONE-|||0
A 11 12|||Edit|||أي|||REQUIRED|||-NONE-|||0
A 12 13|||Edit|||إرهاب|||REQUIRED|||-NONE-|||0
A 13 14|||Edit|||أكبر|||REQUIRED|||-NONE-|||0
A 15 16|||Edit|||هذا|||REQUIRED|||-NONE-|||0
A 16 16|||Add|||؟|||REQUIRED|||-NONE-|||0

S الحكم ظلم الفريق بشكل واظح والغى هدف صحيح ولو كان هناك عدل لاعيدت المبارة
A 4 5|||Edit|||واضح|||REQUIRED|||-NONE-|||0
A 5 5|||Add|||،|||REQUIRED|||-NONE-|||0
A 5 6|||Edit|||وألغى|||REQUIRED|||-NONE-|||0
A 6 7|||Edit|||هدفا|||REQUIRED|||-NONE-|||0
A 7 8|||Edit|||صحيحا|||REQUIRED|||-NONE-|||0
A 8 8|||Add|||،|||REQUIRED|||-NONE-|||0
A 12 13|||Edit|||لأعيدت|||REQUIRED|||-NONE-|||0
A 13 14|||Edit|||المباراة|||REQUIRED|||-NONE-|||0
A 14 14|||Add|||.|||REQUIRED|||-NONE-|||0

S ان لم تستحي فاصنع ماشئت بالامس كان يسب المعارضه واليوم يجلس معها ويتحدث باسم الثوار
A 0 1|||Edit|||إن|||REQUIRED|||-NONE-|||0
A 2 3|||Edit|||تستح|||REQUIRED|||-NONE-|||0
A 4 5|||Edit|||ما شئت|||REQUIRED|||-NONE-|||0
A 5 5|||Add|||،|||REQUIRED|||-NONE-|||0
A 5 6|||Edit|||بالأمس|||REQUIRED|||-NONE-|||0
A 8 9|||Edit|||المعارضة|||REQUIRED|||-NONE-|||0
A 9 9|||Add|||،|||REQUIRED|||-NONE-|||0
A 15 15|||Add|||.|||REQUIRED|||-NONE-|||0

S المستشفيات الحكوميه في حاله يرثى لها المريض يدخل على رجليه ويخرج محمولا والاطباء مشغولين بعيادتهم الخاصه
A 1 2|||Edit|||الحكومية|||REQUIRED|||-NONE-|||0
A 3 4|||Edit|||حالة|||REQUIRED|||-NONE-|||0
A 6 6|||Add|||،|||REQUIRED|||-NONE-|||0
A 12 12|||Add|||،|||REQUIRED|||-NONE-|||0
A 12 13|||Edit|||والأطباء|||REQUIRED|||-NONE-|||0
A 13 14|||Edit|||مشغولون|||REQUIRED|||-NONE-|||0
A 14 15|||Edit|||بعياداتهم|||REQUIRED|||-NONE-|||0
A 15 16|||Edit|||الخاصة|||REQUIRED|||-NONE-|||0
A 16 16|||Add|||.|||REQUIRED|||-NONE-|||0

S لا يمكن لاي عاقل ان يصدق هذه الروايه الرسميه فكيف دخلت السياره الى منطقه محصنه دون ان يفتشها احد
A 2 3|||Edit|||لأي|||REQUIRED|||-NONE-|||0
A 4 5|||Edit|||أن|||REQUIRED|||-NONE-|||0
A 7 8|||Edit|||الرواية|||REQUIRED|||-NONE-|||0
A 8 9|||Edit|||الرسمية|||REQUIRED|||-NONE-|||0
A 9 9|||Add|||،|||REQUIRED|||-NONE-|||0
A 11 12|||Edit|||السيارة|||REQUIRED|||-NONE-|||0
A 12 13|||Edit|||إلى|||REQUIRED|||-NONE-|||0
A 13 14|||Edit|||منطقة|||REQUIRED|||-NONE-|||0
A 14 15|||Edit|||محصنة|||REQUIRED|||-NONE-|||0
A 16 17|||Edit|||أن|||REQUIRED|||-NONE-|||0
A 18 19|||Edit|||أحد|||REQUIRED|||-NONE-|||0
A 19 19|||Add|||؟|||REQUIRED|||-NONE-|||0

S أشكر الموقع على إتاحة الفرصة للتعليق . وأقول للجميع إن الحوار هو الطريق الوحيد وأن العنف لن يولد الا العنف
A 9 9|||Add|||:|||REQUIRED|||-NONE-|||0
A 14 14|||Add|||،|||REQUIRED|||-NONE-|||0
A 14 15|||Edit|||وإن|||REQUIRED|||-NONE-|||0
A 18 19|||Edit|||إلا|||REQUIRED|||-NONE-|||0
A 20 20|||Add|||.|||REQUIRED|||-NONE-|||0

S الجامعه العربيه ماتت من زمان واكرام الميت دفنه لم تحل اي مشكله منذ تاسيسها فلمادا نعول عليها
A 0 1|||Edit|||الجامعة|||REQUIRED|||-NONE-|||0
A 1 2|||Edit|||العربية|||REQUIRED|||-NONE-|||0
A 5 5|||Add|||،|||REQUIRED|||-NONE-|||0
A 5 6|||Edit|||وإكرام|||REQUIRED|||-NONE-|||0
A 8 8|||Add|||،|||REQUIRED|||-NONE-|||0
A 10 11|||Edit|||أي|||REQUIRED|||-NONE-|||0
A 11 12|||Edit|||مشكلة|||REQUIRED|||-NONE-|||0
A 13 14|||Edit|||تأسيسها|||REQUIRED|||-NONE-|||0
A 14 14|||Add|||،|||REQUIRED|||-NONE-|||0
A 14 15|||Edit|||فلماذا|||REQUIRED|||-NONE-|||0
A 17 17|||Add|||؟|||REQUIRED|||-NONE-|||0

S و الله العظيم لو كان عندهم ذرة كرامه لاستقالو جميعا بعد هذه الفضيحه و لكنهم تعودو علي الذل
A 0 2|||Edit|||والله|||REQUIRED|||-NONE-|||0
A 7 8|||Edit|||كرامة|||REQUIRED|||-NONE-|||0
A 8 9|||Edit|||لاستقالوا|||REQUIRED|||-NONE-|||0
A 12 13|||Edit|||الفضيحة|||REQUIRED|||-NONE-|||0
A 13 13|||Add|||،|||REQUIRED|||-NONE-|||0
A 13 15|||Edit|||ولكنهم|||REQUIRED|||-NONE-|||0
A 15 16|||Edit|||تعودوا|||REQUIRED|||-NONE-|||0
A 16 17|||Edit|||على|||REQUIRED|||-NONE-|||0
A 18 18|||Add|||.|||REQUIRED|||-NONE-|||0

S هذه التقنيه موجوده في اليابان منذ عشر سنوات ونحن مازلنا نتناقش هل هي حلال ام حرام متى نلحق بالعالم
A 1 2|||Edit|||التقنية|||REQUIRED|||-NONE-|||0
A 2 3|||Edit|||موجودة|||REQUIRED|||-NONE-|||0
A 8 8|||Add|||،|||REQUIRED|||-NONE-|||0
A 9 10|||Edit|||ما زلنا|||REQUIRED|||-NONE-|||0
A 14 15|||Edit|||أم|||REQUIRED|||-NONE-|||0
A 16 16|||Add|||،|||REQUIRED|||-NONE-|||0
A 19 19|||Add|||؟|||REQUIRED|||-NONE-|||0

S الشعب السورى لن يركع الا لله وسينتصر باذن الله رغم تخاذل القريب والبعيد والتاريخ سيسجل مواقف الجميع
A 1 2|||Edit|||السوري|||REQUIRED|||-NONE-|||0
A 4 5|||Edit|||إلا|||REQUIRED|||-NONE-|||0
A 6 6|||Add|||،|||REQUIRED|||-NONE-|||0
A 7 8|||Edit|||بإذن|||REQUIRED|||-NONE-|||0
A 13 13|||Add|||،|||REQUIRED|||-NONE-|||0
A 17 17|||Add|||.|||REQUIRED|||-NONE-|||0

S اعمل في هذا المجال منذ فتره طويله واستطيع ان اؤكد ان الارقام الحقيقيه اكبر بكتير مما ذكر في التقرير
A 0 1|||Edit|||أعمل|||REQUIRED|||-NONE-|||0
A 5 6|||Edit|||فترة|||REQUIRED|||-NONE-|||0
A 6 7|||Edit|||طويلة|||REQUIRED|||-NONE-|||0
A 7 7|||Add|||،|||REQUIRED|||-NONE-|||0
A 7 8|||Edit|||وأستطيع|||REQUIRED|||-NONE-|||0
A 8 9|||Edit|||أن|||REQUIRED|||-NONE-|||0
A 9 10|||Edit|||أؤكد|||REQUIRED|||-NONE-|||0
A 10 11|||Edit|||أن|||REQUIRED|||-NONE-|||0
A 11 12|||Edit|||الأرقام|||REQUIRED|||-NONE-|||0
A 12 13|||Edit|||الحقيقية|||REQUIRED|||-NONE-|||0
A 13 14|||Edit|||أكبر|||REQUIRED|||-NONE-|||0
A 14 15|||Edit|||بكثير|||REQUIRED|||-NONE-|||0
A 19 19|||Add|||.|||REQUIRED|||-NONE-|||0
