<?xml version="1.0" encoding="utf-8"?>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
<context><name>Sparkout</name>
<message><source> (kept: the conditions are too alike to fit it)</source><translation>（据置き：条件が似すぎていて同定できません）</translation></message>
<message><source> And %1 more notes.</source><translation> ほかに注記が %1 件あります。</translation></message>
<message><source> near %1 Hz</source><translation>（%1 Hz 付近）</translation></message>
<message><source> or </source><translation> または </translation></message>
<message><source>%1 % of its length has no points; the longest hole starts at %2</source><translation>長さの %1 % に点がありません。最長の欠損は %2 から始まります</translation></message>
<message><source>%1 % quicker</source><translation>%1 % 短縮</translation></message>
<message><source>%1 % slower</source><translation>%1 % 増加</translation></message>
<message><source>%1 %2 is not in the plant library</source><translation>%1 %2 は工場ライブラリにありません</translation></message>
<message><source>%1 %2 is not in the workspace</source><translation>%1 %2 はワークスペースにありません</translation></message>
<message><source>%1 %2 µm (95 %: %3 to %4)</source><translation>%1 %2 µm（95 %：%3～%4）</translation></message>
<message><source>%1 %2 µm at the probe, not calibrated</source><translation>測定子での %1 %2 µm（未校正）</translation></message>
<message><source>%1 (at %2 of the %3 speeds, between %4 and %5 rpm)</source><translation>%1（%3 通りの回転数のうち %2、%4～%5 rpm）</translation></message>
<message><source>%1 (by its name)</source><translation>%1（名前から判断）</translation></message>
<message><source>%1 (not recorded whole)</source><translation>%1（記録が不完全）</translation></message>
<message><source>%1 (own v%2)</source><translation>%1（自分の v%2）</translation></message>
<message><source>%1 (simulated)</source><translation>%1（シミュレーション）</translation></message>
<message><source>%1 (such columns: %2); mend or normalise it</source><translation>%1（該当する列：%2）。修正するか正規化してください</translation></message>
<message><source>%1 (v%2)</source><translation>%1（v%2）</translation></message>
<message><source>%1 = %2 (it was %3)</source><translation>%1 = %2（変更前 %3）</translation></message>
<message><source>%1 = %2 is outside every range; they reach from %3 to %4</source><translation>%1 = %2 はどの区間にも入りません。区間は %3～%4 です</translation></message>
<message><source>%1 = %2 is outside the limits in %3, %4 to %5</source><translation>%1 = %2 は %3 の制限 %4～%5 を外れています</translation></message>
<message><source>%1 and the date before it do not both exist in this order of day and month; see --date-order</source><translation>この日・月の順では、%1 かその前の日付が存在しません。--date-order を参照してください</translation></message>
<message><source>%1 at %2</source><translation>%2 の %1</translation></message>
<message><source>%1 at the probe (µm)</source><translation>測定子での %1 (µm)</translation></message>
<message><source>%1 cannot be read</source><translation>%1 を読み取れません</translation></message>
<message><source>%1 cannot be read from the machine, so it cannot be pushed. %2</source><translation>%1 は機械から読み取れないため、転送できません。%2</translation></message>
<message><source>%1 chattered, and will not be advised again.</source><translation>%1 でびびりが出たため、今後は推奨しません。</translation></message>
<message><source>%1 clips, which adds false lines; lower the gain</source><translation>%1 がクリップし、偽のスペクトル線が生じます。ゲインを下げてください</translation></message>
<message><source>%1 comes in %2, which cannot become %3 without a scale</source><translation>%1 の単位は %2 で、倍率なしには %3 に換算できません</translation></message>
<message><source>%1 could not be restored to %2 (%3); it last read %4</source><translation>%1 を %2 に戻せませんでした（%3）。最後の読取り値は %4 です</translation></message>
<message><source>%1 days</source><translation>%1 日</translation></message>
<message><source>%1 does not fit a WAV file, which takes even samples at 1 Hz or more, and up to 4 GB.</source><translation>%1 は WAV ファイルにできません。1 Hz 以上の等間隔サンプルで、4 GB までです。</translation></message>
<message><source>%1 follows from the job and the advice, and cannot be given</source><translation>%1 はジョブと推奨条件から決まるため、指定できません</translation></message>
<message><source>%1 given %2</source><translation>%2 のときの %1</translation></message>
<message><source>%1 h</source><translation>%1 時間</translation></message>
<message><source>%1 has %2 measurements with everyone's, of which %3 are new here.</source><translation>%1 の測定値は全員分で %2 件あり、うち %3 件がここでは新規です。</translation></message>
<message><source>%1 has %2 numbers; index chooses one, from 0</source><translation>%1 には数値が %2 個あります。index で 1 つ選んでください（0 から）</translation></message>
<message><source>%1 has a table already</source><translation>%1 にはすでに表があります</translation></message>
<message><source>%1 has been overloaded for %2 s.</source><translation>%1 の過負荷が %2 s 続きました。</translation></message>
<message><source>%1 has changed meanwhile. Retrain it again.</source><translation>その間に %1 が変更されました。もう一度再学習してください。</translation></message>
<message><source>%1 has edits in conflict; choose a version: %2</source><translation>%1 の編集が競合しています。版を選んでください：%2</translation></message>
<message><source>%1 has joined %2 as a %3.</source><translation>%1 は %3 として %2 に参加しています。</translation></message>
<message><source>%1 has jumped by %2, as in a crash.</source><translation>%1 が衝突時のように %2 跳ね上がりました。</translation></message>
<message><source>%1 has more than %2 different texts. Further ones, read as gaps: %3.</source><translation>%1 の文字列が %2 種類を超えています。欠測として読んだ超過分：%3。</translation></message>
<message><source>%1 has no entry %2</source><translation>%1 にエントリー %2 はありません</translation></message>
<message><source>%1 has no factor %2, so it cannot tell one from another.</source><translation>%1 には因子 %2 がないため、その違いを区別できません。</translation></message>
<message><source>%1 has no idle and cutting level; give a threshold, or choose another channel.</source><translation>%1 には無負荷と加工のレベルがありません。しきい値を指定するか、別のチャンネルを選んでください。</translation></message>
<message><source>%1 has no ranges. Choose another factor above.</source><translation>%1 には区間がありません。上で別の因子を選んでください。</translation></message>
<message><source>%1 has no state %2</source><translation>%1 に状態 %2 はありません</translation></message>
<message><source>%1 has no state %2; it has: %3</source><translation>%1 に状態 %2 はありません。状態：%3</translation></message>
<message><source>%1 has no version %2</source><translation>%1 に版 %2 はありません</translation></message>
<message><source>%1 has unsaved changes.</source><translation>%1 に未保存の変更があります。</translation></message>
<message><source>%1 has values of 9.9E37 or more, which instruments write for an overload. They count as numbers.</source><translation>%1 に 9.9E37 以上の値があります。計測器がオーバーレンジ時に書く値ですが、数値として扱います。</translation></message>
<message><source>%1 holds %2 as %3.</source><translation>%1 は %2 を %3 として保持しています。</translation></message>
<message><source>%1 holds the learned probabilities, but no cuts, counts or power law. To go on learning, keep the model as .json.</source><translation>%1 には学習後の確率のみが入り、切削データ・度数・べき乗則は入りません。学習を続けるには .json で保存してください。</translation></message>
<message><source>%1 in the lab (µm)</source><translation>検査室での %1 (µm)</translation></message>
<message><source>%1 is %2, not %3</source><translation>%1 は %3 ではなく %2 です</translation></message>
<message><source>%1 is %2, which is no number; equals names the word that counts as 1</source><translation>%1 は %2 で、数値ではありません。1 とみなす語を equals で指定してください</translation></message>
<message><source>%1 is a DATA_SET or a TABLE; entry names the key to read</source><translation>%1 は DATA_SET または TABLE です。読み取るキーを entry で指定してください</translation></message>
<message><source>%1 is a model of grinding, and this job is none</source><translation>%1 は研削のモデルですが、このジョブは研削ではありません</translation></message>
<message><source>%1 is at version %2.</source><translation>%1 は版 %2 です。</translation></message>
<message><source>%1 is back to normal.</source><translation>%1 は正常に戻りました。</translation></message>
<message><source>%1 is clipped, so its level reads too low.</source><translation>%1 はクリップしているため、レベルが低く出ます。</translation></message>
<message><source>%1 is connected already. Disconnect it first.</source><translation>%1 はすでに接続されています。先に切断してください。</translation></message>
<message><source>%1 is cut off: it has %2 % of its samples.</source><translation>%1 は途中で切れています。サンプルは %2 % しかありません。</translation></message>
<message><source>%1 is expected, not %2</source><translation>%2 ではなく %1 が必要です</translation></message>
<message><source>%1 is given twice.</source><translation>%1 が 2 回指定されています。</translation></message>
<message><source>%1 is in %2 in run %3, and cannot be compared with %4.</source><translation>記録 %3 では %1 の単位が %2 のため、%4 と比較できません。</translation></message>
<message><source>%1 is learning live. Cuts so far: %2. %3</source><translation>%1 はライブ学習中です。これまでの切削数：%2。%3</translation></message>
<message><source>%1 is left at %2, because it is not safe to go back to %3 now. Raise it at the machine.</source><translation>今 %3 に戻すのは安全でないため、%1 は %2 のままにします。機械側で上げてください。</translation></message>
<message><source>%1 is neither a factor nor a quantity. There are: %2</source><translation>%1 は因子でも量でもありません。候補：%2</translation></message>
<message><source>%1 is neither a file nor in the workspace</source><translation>%1 はファイルでもワークスペース内の項目でもありません</translation></message>
<message><source>%1 is never %2. It is: %3</source><translation>%1 が %2 になることはありません。とる値：%3</translation></message>
<message><source>%1 is no model of grinding</source><translation>%1 は研削のモデルではありません</translation></message>
<message><source>%1 is no pin, no parameter from #31 to #5000, and none of: %2</source><translation>%1 はピンでも #31～#5000 のパラメータでもなく、次のどれでもありません：%2</translation></message>
<message><source>%1 is no setup for grinding</source><translation>%1 は研削用の設定ではありません</translation></message>
<message><source>%1 is no time series; make it a signal</source><translation>%1 は時系列ではありません。信号にしてください</translation></message>
<message><source>%1 is not %2</source><translation>%1 は %2 ではありません</translation></message>
<message><source>%1 is not a date or time</source><translation>%1 は日付でも時刻でもありません</translation></message>
<message><source>%1 is not a host name or address; the port has its own key</source><translation>%1 はホスト名でもアドレスでもありません。ポートは別のキーで指定します</translation></message>
<message><source>%1 is not a known text encoding</source><translation>%1 は不明な文字コードです</translation></message>
<message><source>%1 is not a known unit of time; give --time-unit</source><translation>%1 は不明な時間の単位です。--time-unit を指定してください</translation></message>
<message><source>%1 is not a line of numbers</source><translation>%1 は数値の行ではありません</translation></message>
<message><source>%1 is not a name in quotes</source><translation>%1 は引用符で囲んだ名前ではありません</translation></message>
<message><source>%1 is not a number</source><translation>%1 は数値ではありません</translation></message>
<message><source>%1 is not a number above 0</source><translation>%1 は 0 より大きい数値ではありません</translation></message>
<message><source>%1 is not a number or a clock time; --rate reads the rows as evenly spaced</source><translation>%1 は数値でも時刻でもありません。--rate で行を等間隔として読めます</translation></message>
<message><source>%1 is not a number.</source><translation>%1 は数値ではありません。</translation></message>
<message><source>%1 is not a probability</source><translation>%1 は確率ではありません</translation></message>
<message><source>%1 is not a whole number from %2 to %3</source><translation>%1 は %2～%3 の整数ではありません</translation></message>
<message><source>%1 is not an object in { }</source><translation>%1 は { } のオブジェクトではありません</translation></message>
<message><source>%1 is not between %2 and %3</source><translation>%1 は %2～%3 の範囲にありません</translation></message>
<message><source>%1 is not between 0 and 100</source><translation>%1 は 0～100 の範囲にありません</translation></message>
<message><source>%1 is not between 1 and %2</source><translation>%1 は 1～%2 の範囲にありません</translation></message>
<message><source>%1 is not between 1 and 1000000</source><translation>%1 は 1～1000000 の範囲にありません</translation></message>
<message><source>%1 is not between the limits, %2 and %3</source><translation>%1 は制限 %2～%3 の範囲にありません</translation></message>
<message><source>%1 is not of the form key=value.</source><translation>%1 は key=value の形ではありません。</translation></message>
<message><source>%1 is not one of the units %2</source><translation>%1 は単位 %2 のどれでもありません</translation></message>
<message><source>%1 is not table, default or a row in ( )</source><translation>%1 は table、default、( ) の行のどれでもありません</translation></message>
<message><source>%1 is not trusted: %2.</source><translation>%1 の値を信頼できません: %2。</translation></message>
<message><source>%1 is only %2. Sparkout will not go above it until it is raised at the machine.</source><translation>%1 は %2 しかありません。機械側で上げられるまで、Sparkout はこれを超えません。</translation></message>
<message><source>%1 is outside its valid range</source><translation>%1 は有効範囲外です</translation></message>
<message><source>%1 is published as version %2, in conflict with another edit. Both are kept; settle it by publishing one over both.</source><translation>%1 を版 %2 として公開しましたが、別の編集と競合しています。両方とも保持されます。どちらかを両方の後継として公開すると解消します。</translation></message>
<message><source>%1 is published as version %2.</source><translation>%1 を版 %2 として公開しました。</translation></message>
<message><source>%1 is said to have %2 states, but has %3</source><translation>%1 の状態数は %2 と書かれていますが、実際は %3 です</translation></message>
<message><source>%1 is set until you release it.</source><translation>解除するまで %1 をセットします。</translation></message>
<message><source>%1 is the end of its type, which tells of a fault</source><translation>%1 はデータ型の端の値で、故障を示します</translation></message>
<message><source>%1 is too slow to show chatter, which needs %2 samples a second.</source><translation>%1 はサンプリングが遅く、びびりを検出できません。毎秒 %2 サンプルが必要です。</translation></message>
<message><source>%1 is unknown (it was %2, and %3 was sent)</source><translation>%1 は不明です（変更前 %2、送信値 %3）</translation></message>
<message><source>%1 is waiting to be published. Sync first.</source><translation>%1 は公開待ちです。先に同期してください。</translation></message>
<message><source>%1 last read %2.</source><translation>%1 の最後の読取り値は %2 です。</translation></message>
<message><source>%1 min</source><translation>%1 分</translation></message>
<message><source>%1 mm at %2 rpm</source><translation>%2 rpm で %1 mm</translation></message>
<message><source>%1 mm at %2 rpm chatters</source><translation>%2 rpm で %1 mm はびびります</translation></message>
<message><source>%1 mm at %2 rpm is stable</source><translation>%2 rpm で %1 mm は安定です</translation></message>
<message><source>%1 names no setting %2 (it has: %3)</source><translation>%1 に設定 %2 はありません（設定：%3）</translation></message>
<message><source>%1 of %2 s</source><translation>%1 / %2 秒</translation></message>
<message><source>%1 of its %2 points have no value</source><translation>%2 点のうち %1 点に値がありません</translation></message>
<message><source>%1 old</source><translation>%1前</translation></message>
<message><source>%1 s</source><translation>%1 秒</translation></message>
<message><source>%1 s is not within run %2, which lasts %3 s.</source><translation>%1 秒は記録 %2（長さ %3 秒）の範囲外です。</translation></message>
<message><source>%1 splits run %2 into more than a million pieces; choose another channel or threshold.</source><translation>%1 では記録 %2 が 100 万個を超えて分割されます。別のチャンネルかしきい値を選んでください。</translation></message>
<message><source>%1 stands twice</source><translation>%1 が重複しています</translation></message>
<message><source>%1 starts nothing that a model in JSON, BIF, XMLBIF, Hugin or GeNIe form has</source><translation>%1 で始まる要素は、JSON・BIF・XMLBIF・Hugin・GeNIe 形式のモデルにありません</translation></message>
<message><source>%1 stays at %2 although %3 was written</source><translation>%3 を書き込みましたが、%1 は %2 のままです</translation></message>
<message><source>%1 to %2</source><translation>%1～%2</translation></message>
<message><source>%1 to %2 mm, sampling lengths: %3</source><translation>%1～%2 mm、基準長さの数：%3</translation></message>
<message><source>%1 unit %2, function %3: %4</source><translation>%1 ユニット %2、ファンクション %3：%4</translation></message>
<message><source>%1 was added.</source><translation>%1 が追加されました。</translation></message>
<message><source>%1 was left at about %2, not restored to %3.</source><translation>%1 は %3 に戻らず、約 %2 のままです。</translation></message>
<message><source>%1 was not published: the account lacks the role sparkout_publisher.</source><translation>%1 は公開されませんでした。アカウントにロール sparkout_publisher がありません。</translation></message>
<message><source>%1 was not taken, and %2 stays. Type a plain number, such as 5000 or 2.5.</source><translation>%1 は入力できないため、%2 のままです。5000 や 2.5 のように数値だけを入力してください。</translation></message>
<message><source>%1 was removed.</source><translation>%1 が削除されました。</translation></message>
<message><source>%1 was set to %2 at the machine. Sparkout will not go above it.</source><translation>機械側で %1 が %2 に設定されました。Sparkout はこれを超えません。</translation></message>
<message><source>%1 was set to %2 at the machine. There is no ceiling.</source><translation>機械側で %1 が %2 に設定されました。上限はありません。</translation></message>
<message><source>%1 was stable.</source><translation>%1 は安定でした。</translation></message>
<message><source>%1 was there already, and counts once.</source><translation>%1 はすでにあるため、1 回だけ数えます。</translation></message>
<message><source>%1 µm is no roughness</source><translation>%1 µm は粗さの値として不適切です</translation></message>
<message><source>%1 µm is no roughness.</source><translation>%1 µm は粗さの値として不適切です。</translation></message>
<message><source>%1 µm/rev at %2 rpm</source><translation>%2 rpm で %1 µm/rev</translation></message>
<message><source>%1 – Sparkout</source><translation>%1 – Sparkout</translation></message>
<message><source>%1, the property of %2</source><translation>%1（%2 の属性）</translation></message>
<message><source>%1, with a scatter of %2 %.</source><translation>%1、ばらつき %2 %。</translation></message>
<message><source>%1.</source><translation>%1。</translation></message>
<message><source>%1. A poll takes %2 ms. Polls: %3, failed: %4. Reconnects: %5. Recorded but not shown: %6. %7</source><translation>%1。ポーリング時間 %2 ms。回数：%3、失敗：%4。再接続：%5。記録済みで未表示：%6。%7</translation></message>
<message><source>%1: %2 is not a number.</source><translation>%1：%2 は数値ではありません。</translation></message>
<message><source>%1: %2, from %3 s</source><translation>%1：%2（%3 秒から）</translation></message>
<message><source>%1: HAL has no such pin</source><translation>%1：HAL にこのピンはありません</translation></message>
<message><source>%1: a double hit at %2 s, left out.</source><translation>%1：%2 秒の二度たたきを除外しました。</translation></message>
<message><source>%1: a double hit at %2 s. It is used for want of a clean one; tap again.</source><translation>%1：%2 秒は二度たたきです。ほかにないため使用しましたが、打撃をやり直してください。</translation></message>
<message><source>%1: cannot be written</source><translation>%1：書き込めません</translation></message>
<message><source>%1: the control does not tell it</source><translation>%1：制御装置から取得できません</translation></message>
<message><source>%1: the plant library cannot be used: %2</source><translation>%1：工場ライブラリを使用できません：%2</translation></message>
<message><source>%1; dress after the next part, for %2.</source><translation>%1。次の工作物の後にドレスします（理由: %2）。</translation></message>
<message><source>%1; dress in %3 parts, for %2.</source><translation>%1。あと %3 個でドレスします（理由: %2）。</translation></message>
<message><source>%1; dress now, for %2.</source><translation>%1。今ドレスします（理由: %2）。</translation></message>
<message><source>%1; no dressing is in sight.</source><translation>%1。当面ドレスは不要です。</translation></message>
<message><source>%1… (%2 bytes)</source><translation>%1…（%2 バイト）</translation></message>
<message><source>, and may be over the tolerance of %1 µm</source><translation>、許容値 %1 µm を超えるおそれあり</translation></message>
<message><source>, because %1</source><translation>（理由：%1）</translation></message>
<message><source>, entry %1 %</source><translation>、食付き %1 %</translation></message>
<message><source>, outside the calibrated range</source><translation>、校正範囲外</translation></message>
<message><source>, over the tolerance of %1 µm</source><translation>、許容値 %1 µm を超過</translation></message>
<message><source>, stiffness %1 N/µm</source><translation>、剛性 %1 N/µm</translation></message>
<message><source>--%1: %2 is none of: %3</source><translation>--%1：%2 は次のどれでもありません：%3</translation></message>
<message><source>--after: %1 is not a count of seconds.</source><translation>--after：%1 は秒数ではありません。</translation></message>
<message><source>--sheet changes that.</source><translation>--sheet で変更できます。</translation></message>
<message><source>--size: %1 is not a size such as 1366x768.</source><translation>--size：%1 は 1366x768 のようなサイズではありません。</translation></message>
<message><source>0 between cuts</source><translation>非加工中は 0</translation></message>
<message><source>0 finds it.</source><translation>0 で自動検出します。</translation></message>
<message><source>0 is 15 % of the rough depth.</source><translation>0 は粗研削の切込み量の 15 % です。</translation></message>
<message><source>0 is a wheel that does not wear.</source><translation>0 は摩耗しない砥石です。</translation></message>
<message><source>0 is automatic.</source><translation>0 は自動です。</translation></message>
<message><source>0 is no filter.</source><translation>0 はフィルタなしです。</translation></message>
<message><source>0 is no limit.</source><translation>0 は制限なしです。</translation></message>
<message><source>0 is rigid.</source><translation>0 は剛体です。</translation></message>
<message><source>0 takes it from the run's channel work_rpm.</source><translation>0 では記録のチャンネル work_rpm を使います。</translation></message>
<message><source>0 takes the peaks that stand out.</source><translation>0 では目立つピークを使います。</translation></message>
<message><source>1 is straight. Above 1 the fall starts gently, below 1 steeply.</source><translation>1 は直線です。1 より大きいと緩やかに、小さいと急に下がり始めます。</translation></message>
<message><source>95 % interval (µm)</source><translation>95 % 区間 (µm)</translation></message>
<message><source>95 %: %1 to %2 µm</source><translation>95 %：%1～%2 µm</translation></message>
<message><source>; if the manual says %1, that is address %2 of the table %3</source><translation>。説明書の表記が %1 なら、テーブル %3 のアドレス %2 です</translation></message>
<message><source>; its limit is %1 mm.</source><translation>。安定限界は %1 mm です。</translation></message>
<message><source>; lab values correct it by %1 %</source><translation>、検査室の値で %1 % 補正</translation></message>
<message><source>A WAV file takes one channel. Choose among: %1</source><translation>WAV ファイルは 1 チャンネルです。次から選んでください：%1</translation></message>
<message><source>A calibration needs a name.</source><translation>校正には名前が必要です。</translation></message>
<message><source>A chart needs modes with a positive stiffness. A negative one means a cross response, or a sensor that faces the other way.</source><translation>安定限界線図には剛性が正のモードが必要です。負の場合はクロス応答か、センサの向きが逆です。</translation></message>
<message><source>A column of zeros cannot be normalised. Type its prior, or reset it.</source><translation>すべて 0 の列は正規化できません。事前確率を入力するか、リセットしてください。</translation></message>
<message><source>A constant, such as the speed</source><translation>回転数などの定数</translation></message>
<message><source>A control input has been stale for 5 polls.</source><translation>制御入力が 5 回のポーリングの間、更新されていません。</translation></message>
<message><source>A control input has been stale for 5 polls. The override goes to its safe value.</source><translation>制御入力が 5 回のポーリングの間、更新されていません。オーバーライドを安全値にします。</translation></message>
<message><source>A file to open, on the page for its kind.</source><translation>開くファイル。種類に応じたページに表示します。</translation></message>
<message><source>A job describes a part, its feeds and the machine's stiffness.</source><translation>ジョブには工作物、送り、機械の剛性を記述します。</translation></message>
<message><source>A job needs a name.</source><translation>ジョブには名前が必要です。</translation></message>
<message><source>A jump of an hour at night, when summer time starts or ends.</source><translation>夏時間の開始・終了による、夜間の 1 時間の飛びです。</translation></message>
<message><source>A lab value belongs in the row of a finished part.</source><translation>検査値は完成した工作物の行に入力してください。</translation></message>
<message><source>A line</source><translation>直線</translation></message>
<message><source>A longer pause ends a part. 0 works it out.</source><translation>これより長い休止で工作物を区切ります。0 は自動です。</translation></message>
<message><source>A model gives Ks from the depth, speed, feed, tool and work, and learns from each cut.</source><translation>モデルは切込み量・速度・送り・工具・工作物から Ks を求め、切削のたびに学習します。</translation></message>
<message><source>A model needs a name.</source><translation>モデルには名前が必要です。</translation></message>
<message><source>A model of grinding</source><translation>研削のモデル</translation></message>
<message><source>A name for the envelope</source><translation>許容帯の名前</translation></message>
<message><source>A note at %1 s, where the selection or the view begins</source><translation>%1 秒（選択範囲または表示の先頭）へのメモ</translation></message>
<message><source>A parameter can be read only while the control is on, idle and in MDI mode.</source><translation>パラメータは、制御装置がオン・停止中・MDI モードのときだけ読み取れます。</translation></message>
<message><source>A part begins where %1 is %2, and ends %3.</source><translation>%1 が %2 になると工作物が始まり、%3終わります。</translation></message>
<message><source>A part may be burnt.</source><translation>工作物に研削焼けのおそれがあります。</translation></message>
<message><source>A picture takes up to %1 channels.</source><translation>画像にできるのは %1 チャンネルまでです。</translation></message>
<message><source>A plant library needs Qt's PostgreSQL driver. On Debian it is the package libqt6sql6-psql.</source><translation>工場ライブラリには Qt の PostgreSQL ドライバが必要です。Debian ではパッケージ libqt6sql6-psql です。</translation></message>
<message><source>A plunge job needs a setup for grinding.</source><translation>プランジジョブには研削用の設定が必要です。</translation></message>
<message><source>A poll takes %1 ms. %2 of %3 failed; %4 reconnects. %5</source><translation>ポーリング時間 %1 ms。%3 回中 %2 回失敗、再接続 %4 回。%5</translation></message>
<message><source>A profile says how to reach a grinder, what to read, and what may be written. Start from a template below.</source><translation>プロファイルには研削盤への接続方法、読み取る値、書き込める値を記述します。下のテンプレートから始めてください。</translation></message>
<message><source>A replay cannot be armed.</source><translation>再生中は制御を許可できません。</translation></message>
<message><source>A replay cannot show the load reacting: on the machine, a slower feed would have lowered the load and lengthened the cut.</source><translation>再生では負荷の反応は再現されません。実機では送りが下がると負荷が下がり、加工時間は長くなります。</translation></message>
<message><source>A replay needs a job without rate control, and a run with stage, diameter, and infeed_force or spindle_power.</source><translation>再計算には、除去率制御を使わないジョブと、stage、diameter、および infeed_force か spindle_power を含む記録が必要です。</translation></message>
<message><source>A report as PDF…</source><translation>報告書を PDF で…</translation></message>
<message><source>A rougher part raises an alarm. 0 is none.</source><translation>これより粗い工作物でアラームを出します。0 はなしです。</translation></message>
<message><source>A setting</source><translation>設定</translation></message>
<message><source>A setup has the modes of tool and work, and the cutting coefficient.</source><translation>構成には工具と工作物のモード、および比切削抵抗を記述します。</translation></message>
<message><source>A setup needs a name.</source><translation>構成には名前が必要です。</translation></message>
<message><source>A signal</source><translation>信号</translation></message>
<message><source>A step of %1 µm is implausible for this profile. Check the units.</source><translation>間隔 %1 µm はこの断面曲線には不自然です。単位を確認してください。</translation></message>
<message><source>A table needs a name.</source><translation>テーブルには名前が必要です。</translation></message>
<message><source>A table of cuts</source><translation>切削データの表</translation></message>
<message><source>A table says how far the feed falls as the wheel's load rises.</source><translation>テーブルは、砥石の負荷が上がったときに送りをどこまで下げるかを定めます。</translation></message>
<message><source>A table…</source><translation>表…</translation></message>
<message><source>A test only reads. Choose a raw value in it, and say what it is.</source><translation>テストは読取りのみです。生の値を選び、その意味を指定してください。</translation></message>
<message><source>A time step</source><translation>一定時間</translation></message>
<message><source>A weight must not be negative.</source><translation>重みは負にできません。</translation></message>
<message><source>A workbench for grinding process engineers.
Example: sparkout --demo --page override</source><translation>研削加工技術者のためのワークベンチです。
例：sparkout --demo --page override</translation></message>
<message><source>ARMED</source><translation>制御中</translation></message>
<message><source>ARMED until the cut ends</source><translation>この研削が終わるまで制御中</translation></message>
<message><source>About</source><translation>情報</translation></message>
<message><source>Above at %1 s: %2, limit %3</source><translation>%1 秒で上側に逸脱：%2、限界 %3</translation></message>
<message><source>Absolute</source><translation>絶対値</translation></message>
<message><source>Accelerance: acceleration over force</source><translation>アクセレランス：加速度／力</translation></message>
<message><source>Account</source><translation>アカウント</translation></message>
<message><source>Account…</source><translation>アカウント…</translation></message>
<message><source>Acknowledge</source><translation>アラーム確認</translation></message>
<message><source>Add</source><translation>追加</translation></message>
<message><source>Add as setting…</source><translation>書込み先に登録…</translation></message>
<message><source>Add as signal…</source><translation>信号に登録…</translation></message>
<message><source>Add band</source><translation>帯を追加</translation></message>
<message><source>Add factor</source><translation>因子を追加</translation></message>
<message><source>Add from a file…</source><translation>ファイルから追加…</translation></message>
<message><source>Add mode</source><translation>モードを追加</translation></message>
<message><source>Add part</source><translation>工作物を追加</translation></message>
<message><source>Add point</source><translation>点を追加</translation></message>
<message><source>Add profiles…</source><translation>断面曲線を追加…</translation></message>
<message><source>Add state</source><translation>状態を追加</translation></message>
<message><source>Add stylus profiles</source><translation>触針式の断面曲線を追加</translation></message>
<message><source>Add to the calibration</source><translation>校正に追加</translation></message>
<message><source>Address</source><translation>アドレス</translation></message>
<message><source>Advice</source><translation>推奨条件</translation></message>
<message><source>Advice for %1</source><translation>%1 の推奨条件</translation></message>
<message><source>Advice: %1.</source><translation>推奨条件：%1。</translation></message>
<message><source>Advise</source><translation>推奨を求める</translation></message>
<message><source>After part %1: %2.</source><translation>工作物 %1 の後: %2。</translation></message>
<message><source>After part %1: no change.</source><translation>工作物 %1 の後: 変更なし。</translation></message>
<message><source>After the cuts</source><translation>学習後</translation></message>
<message><source>After the cuts: %1</source><translation>学習後：%1</translation></message>
<message><source>Alarm</source><translation>アラーム</translation></message>
<message><source>Alarm from 1</source><translation>1 以上でアラーム</translation></message>
<message><source>Alarms: %1. %2</source><translation>アラーム：%1 件。%2</translation></message>
<message><source>All columns</source><translation>すべての列</translation></message>
<message><source>All files (*)</source><translation>すべてのファイル (*)</translation></message>
<message><source>Allow for a thrust of %1 N and %2 kW.</source><translation>背分力 %1 N、動力 %2 kW を見込んでください。</translation></message>
<message><source>Allowed</source><translation>許容</translation></message>
<message><source>Allowed for on the machine, until K has been fitted.</source><translation>K を同定するまで、機械上で見込む誤差です。</translation></message>
<message><source>Along the axis (mm)</source><translation>軸方向 (mm)</translation></message>
<message><source>Amplitude</source><translation>振幅</translation></message>
<message><source>An Ra of %1 µm is implausible for a machined surface. Check the heights' unit.</source><translation>Ra %1 µm は加工面として不自然です。高さの単位を確認してください。</translation></message>
<message><source>An arc</source><translation>円弧</translation></message>
<message><source>An arc from %1 to %2 would close a loop.</source><translation>%1 から %2 への矢線は循環になります。</translation></message>
<message><source>An input of %1 was stale, so its override went to the safe value. Control has resumed.</source><translation>%1 の入力が一時途絶えたため、オーバーライドを安全値にしました。制御は再開しています。</translation></message>
<message><source>And strokes</source><translation>ストローク数</translation></message>
<message><source>Another push is under way.</source><translation>別の転送を実行中です。</translation></message>
<message><source>Answers over %1, in %2 ms. %3</source><translation>%1 で応答あり（%2 ms）。%3</translation></message>
<message><source>Apply between parts</source><translation>工作物の間で適用</translation></message>
<message><source>Approach</source><translation>アプローチ</translation></message>
<message><source>Arm</source><translation>制御許可</translation></message>
<message><source>Armed.</source><translation>制御を許可しました。</translation></message>
<message><source>Armed. Found %1.</source><translation>制御を許可しました。現在値：%1。</translation></message>
<message><source>As %1 would have decided after each part, which was ground as it was recorded.</source><translation>記録どおりに研削された各工作物の後で、%1 なら下していた判断です。</translation></message>
<message><source>As JSON</source><translation>JSON</translation></message>
<message><source>As found from the power alone. It takes the place of α and K. 0 is none.</source><translation>動力のみから求めた値です。α と K の代わりに使います。0 はなしです。</translation></message>
<message><source>As it was decided during the run.</source><translation>記録中に下された判断です。</translation></message>
<message><source>Asking the plant library</source><translation>工場ライブラリに問合せ中</translation></message>
<message><source>At %1, read-only</source><translation>%1（読取り専用）</translation></message>
<message><source>At contact, torque</source><translation>接触時のトルク</translation></message>
<message><source>At the references, in the factor's unit.</source><translation>基準点での値で、単位は因子と同じです。</translation></message>
<message><source>Audit log</source><translation>監査ログ</translation></message>
<message><source>Automatic</source><translation>自動</translation></message>
<message><source>Automatic advice has stopped with the control. %1 keeps the last speed and depth.</source><translation>制御の停止とともに推奨条件の自動適用も停止しました。%1 は最後の回転数と切込み量のままです。</translation></message>
<message><source>Automatic window</source><translation>評価範囲を自動に</translation></message>
<message><source>Away from those cuts, it is a rough prior.</source><translation>それらの切削条件から離れた範囲では、大まかな事前値です。</translation></message>
<message><source>Back off at spark-out</source><translation>スパークアウトで後退</translation></message>
<message><source>Back to the power law or, without one, to even probabilities.</source><translation>べき乗則の値に、なければ一様な確率に戻します。</translation></message>
<message><source>Back up the workspace</source><translation>ワークスペースのバックアップ</translation></message>
<message><source>Back up the workspace…</source><translation>ワークスペースをバックアップ…</translation></message>
<message><source>Backlash</source><translation>バックラッシ</translation></message>
<message><source>Balance or dress the wheel; another speed will not help.</source><translation>砥石のバランス取りかドレッシングをしてください。回転数を変えても効果はありません。</translation></message>
<message><source>Baud</source><translation>ボーレート</translation></message>
<message><source>Before any cut</source><translation>学習前</translation></message>
<message><source>Before spark-out starts.</source><translation>スパークアウト開始前の待ちです。</translation></message>
<message><source>Begun</source><translation>開始</translation></message>
<message><source>Begun %1, and %2 s long. This report covers %3 to %4 s.</source><translation>開始 %1、長さ %2 秒。この報告書の範囲は %3～%4 秒です。</translation></message>
<message><source>Begun %1.</source><translation>開始 %1。</translation></message>
<message><source>Below 1, the new cuts count for more than those before, as after a change of the machine.</source><translation>1 未満では、機械の変更後のように、新しい切削を以前のものより重視します。</translation></message>
<message><source>Below at %1 s: %2, limit %3</source><translation>%1 秒で下側に逸脱：%2、限界 %3</translation></message>
<message><source>Bend</source><translation>曲がり</translation></message>
<message><source>Between parts</source><translation>工作物の間</translation></message>
<message><source>Burn</source><translation>研削焼け</translation></message>
<message><source>Burn constant B</source><translation>焼け定数 B</translation></message>
<message><source>Burn constant u0</source><translation>焼け定数 u0</translation></message>
<message><source>Burn margin</source><translation>焼け余裕</translation></message>
<message><source>Burn threshold</source><translation>焼け限界</translation></message>
<message><source>Burn: %1 % margin</source><translation>研削焼け: 余裕 %1 %</translation></message>
<message><source>Burnt (1 or 0)</source><translation>焼け（1 か 0）</translation></message>
<message><source>By</source><translation>作成者</translation></message>
<message><source>CHATTER</source><translation>びびり</translation></message>
<message><source>CONFLICT</source><translation>競合</translation></message>
<message><source>CSV…</source><translation>CSV…</translation></message>
<message><source>CYCLES WITHHELD</source><translation>サイクル送信を停止中</translation></message>
<message><source>Calibration</source><translation>校正</translation></message>
<message><source>Calibration %1.</source><translation>校正 %1。</translation></message>
<message><source>Cancel</source><translation>キャンセル</translation></message>
<message><source>Cancelled.</source><translation>キャンセルしました。</translation></message>
<message><source>Cannot serve on %1: %2</source><translation>%1 で待ち受けできません：%2</translation></message>
<message><source>Cannot serve on %1: give an IP address of this computer.</source><translation>%1 で待ち受けできません。このコンピュータの IP アドレスを指定してください。</translation></message>
<message><source>Cannot serve on %1:%2: %3</source><translation>%1:%2 で待ち受けできません：%3</translation></message>
<message><source>Ceiling %1 %</source><translation>上限 %1 %</translation></message>
<message><source>Chance of chatter (%)</source><translation>びびりの確率 (%)</translation></message>
<message><source>Changed here</source><translation>ここで変更あり</translation></message>
<message><source>Changed on both sides</source><translation>両方で変更あり</translation></message>
<message><source>Channel</source><translation>チャンネル</translation></message>
<message><source>Channel %1 cuts at %2, which is hardly percent. Give its full load (--full-load).</source><translation>チャンネル %1 の加工中の値は %2 で、パーセントとは考えにくい値です。全負荷の値を指定してください（--full-load）。</translation></message>
<message><source>Channel %1 gives no usable table (%2: %3). If it is not in percent, give its full load.</source><translation>チャンネル %1 からは使えるテーブルが得られません（%2：%3）。パーセントでなければ全負荷の値を指定してください。</translation></message>
<message><source>Channel %1 of run %2 has no values.</source><translation>記録 %2 のチャンネル %1 に値がありません。</translation></message>
<message><source>Channel %1 of run %2 shows no cutting above its noise. Choose a run with both air and cutting in it.</source><translation>記録 %2 のチャンネル %1 にはノイズを超える加工がありません。空研削と加工の両方を含む記録を選んでください。</translation></message>
<message><source>Channels to plot</source><translation>表示するチャンネル</translation></message>
<message><source>Chart</source><translation>安定限界線図</translation></message>
<message><source>Chatter</source><translation>びびり</translation></message>
<message><source>Chatter at %1 Hz.</source><translation>%1 Hz でびびりが発生しています。</translation></message>
<message><source>Chatter holds the feed back</source><translation>びびりが送りを制限</translation></message>
<message><source>Chatter index</source><translation>びびり指数</translation></message>
<message><source>Chattering</source><translation>びびり</translation></message>
<message><source>Check the address, the port, and that the server is switched on. Behind a gateway, check the unit.</source><translation>アドレス、ポート、サーバの電源を確認してください。ゲートウェイ経由の場合はユニット番号も確認してください。</translation></message>
<message><source>Check the baud rate, the parity and the unit, try A and B swapped, and be in the group dialout.</source><translation>ボーレート、パリティ、ユニット番号を確認し、A と B の入替えも試してください。dialout グループへの所属が必要です。</translation></message>
<message><source>Check the sensor</source><translation>センサーを確認</translation></message>
<message><source>Chip thickness</source><translation>切りくず厚さ</translation></message>
<message><source>Choose a calibration, and enter at least one lab value.</source><translation>校正を選び、検査値を 1 つ以上入力してください。</translation></message>
<message><source>Choose a calibration, or make one first.</source><translation>校正を選ぶか、先に作成してください。</translation></message>
<message><source>Choose a model</source><translation>モデルを選択</translation></message>
<message><source>Choose a model on the left. It gives Ks, and the Chart tab gives the modes and speeds.</source><translation>左でモデルを選んでください。Ks はモデルから、モードと回転数は安定限界線図のタブから取ります。</translation></message>
<message><source>Choose a run that gave good parts, with both air and cutting in it.</source><translation>良品が得られた、空研削と加工の両方を含む記録を選んでください。</translation></message>
<message><source>Choose a run with the wheel's power, or with force and gauge, and press Identify.</source><translation>砥石動力、または研削抵抗と定寸装置の信号がある記録を選び、「同定」を押してください。</translation></message>
<message><source>Choose a version first.</source><translation>先に版を選んでください。</translation></message>
<message><source>Choose an item in the list.</source><translation>一覧から項目を選んでください。</translation></message>
<message><source>Choose at least one good part.</source><translation>良品を 1 つ以上選んでください。</translation></message>
<message><source>Choose from 1 to %1 ranges.</source><translation>区間の数は 1～%1 で選んでください。</translation></message>
<message><source>Choose the channel that shows the wheel's load.</source><translation>砥石の負荷を示すチャンネルを選んでください。</translation></message>
<message><source>Choose the load channel of run %1 from: %2</source><translation>記録 %1 の負荷チャンネルを次から選んでください：%2</translation></message>
<message><source>Choose the row to remove.</source><translation>削除する行を選んでください。</translation></message>
<message><source>Choose where the cuts come from.</source><translation>切削データの取得元を選んでください。</translation></message>
<message><source>Clear alarms</source><translation>アラームを消去</translation></message>
<message><source>Clear evidence</source><translation>証拠を消去</translation></message>
<message><source>Click a bar, or type a state or number, to say what is known. The other factors follow.</source><translation>棒をクリックするか状態や数値を入力して、既知の条件を指定します。ほかの因子が連動します。</translation></message>
<message><source>Click on the chart first, where the cut was.</source><translation>先に線図上で、切削した位置をクリックしてください。</translation></message>
<message><source>Click on the chart to set a working point.</source><translation>線図をクリックして加工点を設定します。</translation></message>
<message><source>Close</source><translation>閉じる</translation></message>
<message><source>Close anyway</source><translation>このまま閉じる</translation></message>
<message><source>Coherence</source><translation>コヒーレンス</translation></message>
<message><source>Column</source><translation>列</translation></message>
<message><source>Column %1 changes in every row. If it names what the row measures, different signals are mixed in one channel; --tag-column parts them.</source><translation>列 %1 は行ごとに変わります。各行の測定対象を示す列なら、別々の信号が 1 つのチャンネルに混ざっています。--tag-column で分けられます。</translation></message>
<message><source>Column %1 has a unit in its cells, and was read as text. For numbers, the unit belongs in the header.</source><translation>列 %1 はセルに単位があるため、文字列として読みました。数値にするには単位を見出しに書いてください。</translation></message>
<message><source>Column %1 names the signal of each row.</source><translation>列 %1 が各行の信号名を示します。</translation></message>
<message><source>Column names, with semicolons between.</source><translation>列名をセミコロンで区切ります。</translation></message>
<message><source>Columns of %1 that differ: %2 of %3. Most of all %4, where %5 % of the probability has moved.</source><translation>%1 で異なる列：%3 列中 %2 列。最大は %4 で、確率の %5 % が移動しました。</translation></message>
<message><source>Columns that are empty, not read: %1.</source><translation>空のため読まなかった列：%1。</translation></message>
<message><source>Columns that did not sum to 1 and were normalised: %1.</source><translation>合計が 1 でなく正規化した列：%1。</translation></message>
<message><source>Columns: %1 of %2. A cell is prior → posterior.</source><translation>列：%1 / %2。セルは 事前 → 事後 です。</translation></message>
<message><source>Comment lines and repeated headers, not read: %1.</source><translation>読まなかったコメント行と繰返しの見出し：%1。</translation></message>
<message><source>Compensated</source><translation>たわみ補正</translation></message>
<message><source>Compensation saves %1 % of the time.</source><translation>たわみ補正で時間を %1 % 短縮できます。</translation></message>
<message><source>Compensation saves no time on this job.</source><translation>このジョブでは、たわみ補正で時間は短縮されません。</translation></message>
<message><source>Compliance: displacement over force</source><translation>コンプライアンス：変位／力</translation></message>
<message><source>Component</source><translation>コンポーネント</translation></message>
<message><source>Connect a grinder, or try Sparkout on a simulated machine.</source><translation>研削盤を接続するか、シミュレーションの機械で Sparkout を試してください。</translation></message>
<message><source>Connect a machine to see its working point on the curve.</source><translation>機械を接続すると、曲線上に動作点が表示されます。</translation></message>
<message><source>Connect a machine…</source><translation>機械を接続…</translation></message>
<message><source>Connected over %1.</source><translation>%1 で接続しました。</translation></message>
<message><source>Connecting…</source><translation>接続中…</translation></message>
<message><source>Contact (s)</source><translation>接触 (s)</translation></message>
<message><source>Contact at</source><translation>接触判定</translation></message>
<message><source>Contact kc</source><translation>接触剛性 kc</translation></message>
<message><source>Contact length</source><translation>接触弧長さ</translation></message>
<message><source>Contact on</source><translation>接触検出信号</translation></message>
<message><source>Control of %1 will stop.</source><translation>%1 の制御は停止します。</translation></message>
<message><source>Control stopped, and the override restored. Read-only.</source><translation>制御を停止し、オーバーライドを元に戻しました。読取り専用です。</translation></message>
<message><source>Conventional</source><translation>従来</translation></message>
<message><source>Coolant force β</source><translation>研削液の力 β</translation></message>
<message><source>Counted from every contact.</source><translation>接触のたびに数えます。</translation></message>
<message><source>Cubic</source><translation>3 次</translation></message>
<message><source>Curve</source><translation>曲線</translation></message>
<message><source>Cut</source><translation>切削</translation></message>
<message><source>Cut %1 lacks a value or lies outside the model's ranges, and does not count: %2.</source><translation>切削 %1 は値が欠けているかモデルの区間外のため、数えません：%2。</translation></message>
<message><source>Cut %1 learned: %2.</source><translation>切削 %1 を学習しました：%2。</translation></message>
<message><source>Cut anew</source><translation>区切り直す</translation></message>
<message><source>Cut-off λc</source><translation>カットオフ λc</translation></message>
<message><source>Cut-off λs</source><translation>カットオフ λs</translation></message>
<message><source>Cuts</source><translation>切削数</translation></message>
<message><source>Cuts from</source><translation>切削データ</translation></message>
<message><source>Cuts in other units than the model's, not used: %1.</source><translation>モデルと単位が異なるため使わなかった切削：%1。</translation></message>
<message><source>Cuts learned at about this condition: %1.</source><translation>この条件付近で学習した切削：%1。</translation></message>
<message><source>Cuts learned: %1, then %2.</source><translation>学習した切削：%1 から %2 へ。</translation></message>
<message><source>Cuts shorter than %1 s, not taken as parts: %2.</source><translation>%1 秒未満のため工作物とみなさなかった加工：%2。</translation></message>
<message><source>Cuts that narrow this: %1 stable, and %2 that chattered.</source><translation>これを絞り込む切削: 安定 %1 回、びびり %2 回。</translation></message>
<message><source>Cuts whose %1 is outside every range: %2. They are kept, and count once a range holds them.</source><translation>%1 がどの区間にも入らない切削：%2。保持され、区間に入れば数えられます。</translation></message>
<message><source>Cuts without a value for %1, which count only where it is not needed: %2.</source><translation>%1 の値がなく、それが不要な表にだけ使う切削：%2。</translation></message>
<message><source>Cuts: %1, at %2 settings. A setting that is held out is missed by %3 % on average; one constant misses it by %4 %.</source><translation>切削：%1 件、%2 条件。学習から除いた条件での誤差は平均 %3 %、定数では %4 % です。</translation></message>
<message><source>Cuts: %1, at %2 settings. At a setting that is held out, %3 % get the wrong state; with one constant answer, %4 %.</source><translation>切削：%1 件、%2 条件。学習から除いた条件での誤判定は %3 %、一定の答えでは %4 % です。</translation></message>
<message><source>Cuts: %1.</source><translation>切削：%1 件。</translation></message>
<message><source>Cuts: %1. Its error cannot be told: that needs two settings or more, and a child that is never 0.</source><translation>切削：%1 件。誤差は求められません。2 つ以上の条件と、0 にならない子因子が必要です。</translation></message>
<message><source>Cutting</source><translation>加工中</translation></message>
<message><source>Cutting energy</source><translation>切削エネルギー</translation></message>
<message><source>Cutting or work speed (m/min)</source><translation>切削速度・工作物速度 (m/min)</translation></message>
<message><source>Cutting power</source><translation>研削動力</translation></message>
<message><source>Cutting: entry</source><translation>加工中：食付き</translation></message>
<message><source>Cycle</source><translation>サイクル</translation></message>
<message><source>Cycle to run</source><translation>使用サイクル</translation></message>
<message><source>Cycles are sent again.</source><translation>サイクルの送信を再開しました。</translation></message>
<message><source>Cylindrical grinding</source><translation>円筒研削</translation></message>
<message><source>DRESS WANTED</source><translation>要ドレッシング</translation></message>
<message><source>Damping</source><translation>減衰比</translation></message>
<message><source>Dark</source><translation>ダーク</translation></message>
<message><source>Database</source><translation>データベース</translation></message>
<message><source>Dates</source><translation>日付</translation></message>
<message><source>Decimal mark</source><translation>小数点</translation></message>
<message><source>Decisions</source><translation>判断</translation></message>
<message><source>Deepest cut that keeps every limit (mm)</source><translation>すべての制限を守る最大切込み量 (mm)</translation></message>
<message><source>Delete</source><translation>削除</translation></message>
<message><source>Delete %1 for good?</source><translation>%1 を完全に削除しますか？</translation></message>
<message><source>Delete…</source><translation>削除…</translation></message>
<message><source>Delimiter</source><translation>区切り文字</translation></message>
<message><source>Depends on</source><translation>親因子</translation></message>
<message><source>Depth (mm)</source><translation>切込み量 (mm)</translation></message>
<message><source>Depth (µm)</source><translation>切込み量 (µm)</translation></message>
<message><source>Depth of cut (mm)</source><translation>切込み量 (mm)</translation></message>
<message><source>Depth setting</source><translation>切込み量の設定</translation></message>
<message><source>Depth step</source><translation>切込み量の変更幅</translation></message>
<message><source>Deviation</source><translation>標準偏差</translation></message>
<message><source>Device</source><translation>デバイス</translation></message>
<message><source>Device model</source><translation>デバイスモデル</translation></message>
<message><source>Diameter</source><translation>直径</translation></message>
<message><source>Diameter (mm)</source><translation>直径 (mm)</translation></message>
<message><source>Direction</source><translation>方向</translation></message>
<message><source>Disarmed, because the link was lost.</source><translation>通信が切れたため、制御を解除しました。</translation></message>
<message><source>Disarmed: %1.</source><translation>制御を解除しました：%1。</translation></message>
<message><source>Disconnect</source><translation>切断</translation></message>
<message><source>Down</source><translation>ダウンカット</translation></message>
<message><source>Drag a dashed edge, and the tables follow from the stored cuts. Cuts with this number: %1. Outside every range: %2.</source><translation>破線の境界をドラッグすると、保存済みの切削から表が更新されます。この数値をもつ切削：%1。区間外：%2。</translation></message>
<message><source>Drag along the top of the plot, or with Shift, to select.</source><translation>グラフの上端をドラッグするか、Shift を押しながらドラッグして選択します。</translation></message>
<message><source>Drag the handles, or type the numbers.</source><translation>ハンドルをドラッグするか、数値を入力します。</translation></message>
<message><source>Drag the window's edges.</source><translation>評価範囲の端をドラッグします。</translation></message>
<message><source>Drag the working point or a band's edge. A right click removes a test cut.</source><translation>加工点や帯の境界をドラッグできます。右クリックで試験切削を削除します。</translation></message>
<message><source>Drag to edit</source><translation>ドラッグで編集</translation></message>
<message><source>Dress overlap</source><translation>ドレス重なり数</translation></message>
<message><source>Dresser width</source><translation>ドレッサ幅</translation></message>
<message><source>Dressing</source><translation>ドレッシング</translation></message>
<message><source>Dressing lead</source><translation>ドレスリード</translation></message>
<message><source>Drives</source><translation>制御対象</translation></message>
<message><source>Drop stylus profiles of smooth and rough parts here. They teach Sparkout what the lab finds for what the probe feels.</source><translation>滑らかな工作物と粗い工作物の断面曲線をここにドロップしてください。測定子の値と検査室の値の関係を学習します。</translation></message>
<message><source>Duplicate</source><translation>複製</translation></message>
<message><source>Each change of %1 begins a part.</source><translation>%1 が変わるたびに工作物が始まります。</translation></message>
<message><source>Each connected machine gets a tile here.</source><translation>接続した機械ごとにタイルが表示されます。</translation></message>
<message><source>Each decision is only recommended.</source><translation>判断は推奨として表示されるだけです。</translation></message>
<message><source>Each run is one part</source><translation>1 記録を 1 工作物とする</translation></message>
<message><source>Encoding</source><translation>文字コード</translation></message>
<message><source>Ended at %1 s</source><translation>%1 秒で終了</translation></message>
<message><source>Ends control of every machine, and gives back as much of its override as the load allows. This is no emergency stop.</source><translation>すべての機械の制御を終え、負荷が許す範囲でオーバーライドを戻します。非常停止ではありません。</translation></message>
<message><source>Energy (J/mm³)</source><translation>エネルギー (J/mm³)</translation></message>
<message><source>Entry</source><translation>食付き</translation></message>
<message><source>Entry control cannot act: the profile has no other motor to show contact.</source><translation>食付き制御は働きません。接触を検出できるほかのモータがプロファイルにありません。</translation></message>
<message><source>Entry control was left out, because there is no other motor to show contact.</source><translation>接触を検出できるほかのモータがないため、食付き制御を省きました。</translation></message>
<message><source>Envelope</source><translation>許容帯</translation></message>
<message><source>Envelope %1 watches %2 from the next whole part.</source><translation>許容帯 %1 は、次の工作物から %2 を監視します。</translation></message>
<message><source>Equal frequency</source><translation>等頻度</translation></message>
<message><source>Equal ratio</source><translation>等比</translation></message>
<message><source>Equal width</source><translation>等幅</translation></message>
<message><source>Equivalent diameter^¼ · depth^−¾ · work speed^−½, in mm and s</source><translation>等価直径^¼ · 切込み量^−¾ · 工作物速度^−½（単位は mm と s）</translation></message>
<message><source>Equivalent Ø</source><translation>等価直径</translation></message>
<message><source>Estimate (µm)</source><translation>推定値 (µm)</translation></message>
<message><source>Estimate anew</source><translation>再推定</translation></message>
<message><source>Estimate as a probe's trace, with</source><translation>測定子の軌跡として推定</translation></message>
<message><source>Evaluates a probe's path over the profile. 0 is none.</source><translation>断面曲線上の測定子の軌跡を評価します。0 はなしです。</translation></message>
<message><source>Evaluation</source><translation>評価</translation></message>
<message><source>Event</source><translation>イベント</translation></message>
<message><source>Events</source><translation>イベント</translation></message>
<message><source>Every charted speed is stable up to %1 mm.</source><translation>線図内のすべての回転数で %1 mm まで安定です。</translation></message>
<message><source>Every connection is recorded. You can also import logs from other programs, or drop them here.</source><translation>接続はすべて記録されます。ほかのプログラムのログをインポートしたり、ここにドロップしたりもできます。</translation></message>
<message><source>Every speed is stable at every depth.</source><translation>すべての回転数・切込み量で安定です。</translation></message>
<message><source>Every speed is stable up to %1 mm.</source><translation>すべての回転数で %1 mm まで安定です。</translation></message>
<message><source>Exit</source><translation>抜け</translation></message>
<message><source>Exponent of the force</source><translation>研削抵抗の指数</translation></message>
<message><source>Exponent or multiple</source><translation>指数または倍率</translation></message>
<message><source>Export</source><translation>エクスポート</translation></message>
<message><source>Export BIF or XMLBIF…</source><translation>BIF・XMLBIF でエクスポート…</translation></message>
<message><source>Export as .bif or .xmlbif</source><translation>.bif または .xmlbif でエクスポート</translation></message>
<message><source>Export run %1</source><translation>記録 %1 のエクスポート</translation></message>
<message><source>Export the chart</source><translation>線図のエクスポート</translation></message>
<message><source>Export to a file…</source><translation>ファイルにエクスポート…</translation></message>
<message><source>Exporting run %1</source><translation>記録 %1 をエクスポート中</translation></message>
<message><source>FANUC Modbus/TCP option</source><translation>FANUC Modbus/TCP オプション</translation></message>
<message><source>FANUC style</source><translation>FANUC 形式</translation></message>
<message><source>FEED OVERRIDDEN</source><translation>オーバーライド中</translation></message>
<message><source>FRF</source><translation>FRF</translation></message>
<message><source>Factor</source><translation>因子</translation></message>
<message><source>Factors: %1. Cuts learned: %2.</source><translation>因子：%1。学習した切削：%2。</translation></message>
<message><source>Fall continuously</source><translation>連続的に下げる</translation></message>
<message><source>Fastest</source><translation>最高</translation></message>
<message><source>Fastest rise</source><translation>最大上昇速度</translation></message>
<message><source>Feed</source><translation>送り</translation></message>
<message><source>Feed (mm/rev)</source><translation>送り (mm/rev)</translation></message>
<message><source>Feed override (%)</source><translation>送りオーバーライド (%)</translation></message>
<message><source>File</source><translation>ファイル</translation></message>
<message><source>Filter by name</source><translation>名前で絞込み</translation></message>
<message><source>Filter, such as: tool steel; depth=0.5</source><translation>絞込み（例：tool steel; depth=0.5）</translation></message>
<message><source>Fine</source><translation>精研削</translation></message>
<message><source>Fine (s)</source><translation>精研削 (s)</translation></message>
<message><source>Fine depth within</source><translation>精研削の許容差</translation></message>
<message><source>Finished</source><translation>完了</translation></message>
<message><source>Finishing</source><translation>仕上げ</translation></message>
<message><source>First finger after the wheel</source><translation>砥石から第1接触子までの角度</translation></message>
<message><source>First step: %1</source><translation>最初の一段: %1</translation></message>
<message><source>Fit</source><translation>フィット</translation></message>
<message><source>Fit K from slide and gauge</source><translation>砥石台と定寸装置から K を同定</translation></message>
<message><source>Fit the threshold</source><translation>焼け限界をフィット</translation></message>
<message><source>Fitting</source><translation>フィット中</translation></message>
<message><source>Folder…</source><translation>フォルダ…</translation></message>
<message><source>For</source><translation>継続時間</translation></message>
<message><source>For a file without a time, or with a wrong one. 0 takes the file's time.</source><translation>時刻がない、または誤っているファイル用です。0 ではファイルの時刻を使います。</translation></message>
<message><source>For a probe of radius %1 mm: %2.</source><translation>測定子半径 %1 mm 用：%2。</translation></message>
<message><source>For live maps: strips %1 µm apart, wavelengths from %2 µm.</source><translation>ライブのマップ用：帯の間隔 %1 µm、波長 %2 µm 以上。</translation></message>
<message><source>For plain traces. Enter the gauge's travel to use it live.</source><translation>通常の軌跡用です。ライブで使うには定寸装置の移動速度を入力してください。</translation></message>
<message><source>For the plan that is shown and exported. A machine measures its own.</source><translation>表示と出力の計画に使います。機械では実測します。</translation></message>
<message><source>Force</source><translation>力</translation></message>
<message><source>Force (N)</source><translation>力 (N)</translation></message>
<message><source>Force filter</source><translation>研削抵抗のフィルタ</translation></message>
<message><source>Force ratio</source><translation>分力比</translation></message>
<message><source>Force: %1 N</source><translation>研削抵抗: %1 N</translation></message>
<message><source>Forced vibration</source><translation>強制振動</translation></message>
<message><source>Forced vibration at %1 Hz, harmonic %2 of the rotation.</source><translation>%1 Hz の強制振動で、回転の %2 次成分です。</translation></message>
<message><source>Format: %1. Channels: %2.</source><translation>形式：%1。チャンネル数：%2。</translation></message>
<message><source>Frequency</source><translation>周波数</translation></message>
<message><source>Frequency (Hz)</source><translation>周波数 (Hz)</translation></message>
<message><source>From</source><translation>開始</translation></message>
<message><source>From %1 to %2 s: %3 s</source><translation>%1～%2 秒：%3 秒</translation></message>
<message><source>From (mm)</source><translation>下限 (mm)</translation></message>
<message><source>From cut to cut: 0.05 is 5 %.</source><translation>切削ごとのばらつきです。0.05 は 5 % です。</translation></message>
<message><source>From day</source><translation>開始日</translation></message>
<message><source>From part to part</source><translation>工作物ごとの調整</translation></message>
<message><source>From run %1</source><translation>記録 %1 から</translation></message>
<message><source>From the model %1, at an accepted risk of chatter of %2 %.</source><translation>モデル %1 による。許容するびびりのリスクは %2 % です。</translation></message>
<message><source>From version %1 to %2:</source><translation>版 %1 から %2 へ：</translation></message>
<message><source>From version %1 to the editor:</source><translation>版 %1 から編集中の内容へ：</translation></message>
<message><source>Full load</source><translation>全負荷</translation></message>
<message><source>Full scale (V)</source><translation>フルスケール (V)</translation></message>
<message><source>Gauge</source><translation>定寸装置</translation></message>
<message><source>Gauge delay</source><translation>定寸装置の遅れ</translation></message>
<message><source>Gauge filter</source><translation>定寸装置のフィルタ</translation></message>
<message><source>Gauge fingers</source><translation>定寸装置の接触子の数</translation></message>
<message><source>Gauge lag</source><translation>定寸装置の遅れ</translation></message>
<message><source>Gauging</source><translation>測定</translation></message>
<message><source>Give the agent's address, often with port 5000, and not the adapter's on 7878.</source><translation>アダプタ（7878）ではなく、エージェントのアドレス（多くはポート 5000）を指定してください。</translation></message>
<message><source>Give the host, the database and the account each alone, with no URL and no password.</source><translation>ホスト、データベース、アカウントは、URL やパスワードを含めず個別に指定してください。</translation></message>
<message><source>Go back…</source><translation>元に戻す…</translation></message>
<message><source>Good</source><translation>良品</translation></message>
<message><source>Good cut, for chatter</source><translation>びびりの基準加工</translation></message>
<message><source>Grinding</source><translation>研削</translation></message>
<message><source>Grinds the next parts as recommended.</source><translation>次の工作物から推奨どおりに研削します。</translation></message>
<message><source>HAL port</source><translation>HAL ポート</translation></message>
<message><source>HELD FOR OVERLOAD</source><translation>過負荷で保持中</translation></message>
<message><source>Header line</source><translation>見出し行</translation></message>
<message><source>Heartbeat</source><translation>ハートビート</translation></message>
<message><source>Heights in</source><translation>高さの単位</translation></message>
<message><source>Held at entry</source><translation>食付きで保持</translation></message>
<message><source>Here</source><translation>ローカル</translation></message>
<message><source>High</source><translation>高負荷</translation></message>
<message><source>High load: %1 is %2, limit %3.</source><translation>高負荷：%1 が %2（制限 %3）。</translation></message>
<message><source>High trust</source><translation>信頼度 高</translation></message>
<message><source>Highest infeed that keeps every limit (mm/rev)</source><translation>すべての制限を守る最大切込み量 (mm/rev)</translation></message>
<message><source>Hits averaged: %1</source><translation>平均した打撃数：%1</translation></message>
<message><source>Hold at</source><translation>保持値</translation></message>
<message><source>Hold the feed at first contact</source><translation>最初の接触で送りを抑える</translation></message>
<message><source>Holding depth</source><translation>切込み量を保持</translation></message>
<message><source>Host</source><translation>ホスト</translation></message>
<message><source>How far it may be off: 0.3 is about 30 %. Cuts cannot move what has a spread of 0.</source><translation>ずれの見込みです。0.3 は約 30 % です。幅が 0 の値は切削データで動きません。</translation></message>
<message><source>How far the speed or the natural frequency may be off.</source><translation>回転数や固有振動数のずれの見込みです。</translation></message>
<message><source>How far the truth may wander smoothly from the law. 0 keeps a pure power law.</source><translation>真の値がべき乗則から滑らかに外れる幅です。0 では純粋なべき乗則のままです。</translation></message>
<message><source>How fast the override may recover. 0 is no limit.</source><translation>オーバーライドが回復する速さの上限です。0 は無制限です。</translation></message>
<message><source>How long inertia torque lasts after a reversal.</source><translation>反転後に慣性トルクが続く時間です。</translation></message>
<message><source>Identify</source><translation>同定</translation></message>
<message><source>Identifying</source><translation>同定中</translation></message>
<message><source>Idle</source><translation>待機</translation></message>
<message><source>Idle power</source><translation>空転動力</translation></message>
<message><source>If it is still above its safe value, %1, that is sent.</source><translation>安全値 %1 より高いままであれば、安全値を送ります。</translation></message>
<message><source>Imaginary (µm/N)</source><translation>虚部 (µm/N)</translation></message>
<message><source>Immersion</source><translation>半径方向切込み比</translation></message>
<message><source>Import</source><translation>インポート</translation></message>
<message><source>Import %1</source><translation>%1 のインポート</translation></message>
<message><source>Import a folder</source><translation>フォルダのインポート</translation></message>
<message><source>Import a folder…</source><translation>フォルダをインポート…</translation></message>
<message><source>Import a log…</source><translation>ログをインポート…</translation></message>
<message><source>Import logs</source><translation>ログのインポート</translation></message>
<message><source>Imported</source><translation>インポート済み</translation></message>
<message><source>Imported %1 as run %2.</source><translation>%1 を記録 %2 としてインポートしました。</translation></message>
<message><source>Imported: %1. Failed: %2. Passed over as no logs: %3.</source><translation>インポート：%1。失敗：%2。ログ以外として除外：%3。</translation></message>
<message><source>Importing</source><translation>インポート中</translation></message>
<message><source>Importing %1</source><translation>%1 をインポート中</translation></message>
<message><source>Import…</source><translation>インポート…</translation></message>
<message><source>In J/(mm²·√s).</source><translation>単位は J/(mm²·√s) です。</translation></message>
<message><source>In column %1, the comma was read as a decimal mark; --decimal changes that.</source><translation>列 %1 のコンマは小数点として読みました。--decimal で変更できます。</translation></message>
<message><source>In column %1, the mark in numbers such as %2 was read as parting the thousands; --decimal changes that.</source><translation>列 %1 の %2 のような数値の記号は桁区切りとして読みました。--decimal で変更できます。</translation></message>
<message><source>In column %1, the point in numbers such as 1.250 was read as a decimal mark; --decimal changes that.</source><translation>列 %1 の 1.250 のような数値のピリオドは小数点として読みました。--decimal で変更できます。</translation></message>
<message><source>In down-grinding, the wheel pulls the table along.</source><translation>下向き研削では、砥石がテーブルを引き込みます。</translation></message>
<message><source>In the plant</source><translation>工場ライブラリ</translation></message>
<message><source>In tolerance</source><translation>許容範囲内</translation></message>
<message><source>Infeed (mm/rev)</source><translation>切込み量 (mm/rev)</translation></message>
<message><source>Inspected parts</source><translation>検査した工作物</translation></message>
<message><source>Internal grinding</source><translation>内面研削</translation></message>
<message><source>It becomes the next version here. A machine that is running keeps what it has.</source><translation>ここでの次の版になります。運転中の機械は現在の値のままです。</translation></message>
<message><source>It has not been published.</source><translation>まだ公開されていません。</translation></message>
<message><source>It holds for a diameter of %1 mm and a feed of %2 mm per revolution or tooth.</source><translation>直径 %1 mm、1 回転または 1 刃あたりの送り %2 mm での値です。</translation></message>
<message><source>It holds for a diameter of %1 mm and a width of %2 mm.</source><translation>直径 %1 mm、研削幅 %2 mm での値です。</translation></message>
<message><source>It is %1 times as deep.</source><translation>切込みは %1 倍になります。</translation></message>
<message><source>It is a bore</source><translation>穴の内面</translation></message>
<message><source>It is nested more than %1 deep.</source><translation>入れ子が %1 段を超えています。</translation></message>
<message><source>It is no chatter. Check runout and balance.</source><translation>びびりではありません。振れとバランスを確認してください。</translation></message>
<message><source>It is the thrust force: work Ks out from it</source><translation>背分力として Ks を求める</translation></message>
<message><source>It learns each part when the run ends. A new name starts a new model.</source><translation>記録の終了時に各工作物を学習します。新しい名前を付けると新しいモデルになります。</translation></message>
<message><source>It lies outside the bands, and is judged on the nearest.</source><translation>帯の範囲外のため、最も近い帯で判定します。</translation></message>
<message><source>It needs more power than the machine has.</source><translation>機械の動力が足りません。</translation></message>
<message><source>It needs nothing more. A plant with several can share tables, calibrations and models through PostgreSQL, and learn from all its machines.</source><translation>このままで使えます。複数台ある工場では、PostgreSQL を通じてテーブル・校正・モデルを共有し、すべての機械から学習できます。</translation></message>
<message><source>It reads nothing yet. Test the link, and add a signal.</source><translation>まだ何も読み取っていません。通信をテストし、信号を追加してください。</translation></message>
<message><source>It removes %1 mm³/s, and the chance of chatter is %2.</source><translation>除去率は %1 mm³/s、びびりの確率は %2 です。</translation></message>
<message><source>It states no unit, so SI units are taken.</source><translation>単位の記載がないため、SI 単位とみなします。</translation></message>
<message><source>It tells where chatter begins: its name in the workspace, or a file.</source><translation>びびりの発生限界を与えます。ワークスペース内の名前かファイルです。</translation></message>
<message><source>It took %1 % of the power that was expected: batch or dresser may have changed.</source><translation>動力が予測の %1 % でした。ロットかドレッサが変わった可能性があります。</translation></message>
<message><source>Its drift since the first part</source><translation>最初の工作物からの変化</translation></message>
<message><source>Its mean went from %1 to %2.</source><translation>平均は %1 から %2 になりました。</translation></message>
<message><source>Its name in the machine's profile.</source><translation>機械のプロファイルでの名前です。</translation></message>
<message><source>Its samples were removed, in whole or in part, to keep the workspace within its limit.</source><translation>ワークスペースを上限内に保つため、サンプルの全部または一部を削除しました。</translation></message>
<message><source>Its slope allows for a load that answers %1 s late, as measured in the run.</source><translation>傾きは、記録から測定した負荷の応答遅れ %1 s を見込んでいます。</translation></message>
<message><source>Its slope allows for a load that answers %1 s late. That is assumed: the run has no change of override to measure it by.</source><translation>傾きは負荷の応答遅れ %1 s を見込んでいます。記録にオーバーライドの変化がなく測定できないため、これは仮定値です。</translation></message>
<message><source>Its spread</source><translation>その幅</translation></message>
<message><source>Its unit</source><translation>時間の単位</translation></message>
<message><source>Its unit reads %1.</source><translation>単位の記載は %1 です。</translation></message>
<message><source>JSON files (*.json);;All files (*)</source><translation>JSON ファイル (*.json);;すべてのファイル (*)</translation></message>
<message><source>Job</source><translation>ジョブ</translation></message>
<message><source>Job %1: %2.</source><translation>ジョブ %1：%2。</translation></message>
<message><source>Job and limits (0 is none)</source><translation>ジョブと制限（0 はなし）</translation></message>
<message><source>Job or table</source><translation>ジョブ・テーブル</translation></message>
<message><source>Join</source><translation>参加</translation></message>
<message><source>Join a plant library…</source><translation>工場ライブラリに参加…</translation></message>
<message><source>Joining the plant library</source><translation>工場ライブラリに参加中</translation></message>
<message><source>K may be off by</source><translation>K の誤差</translation></message>
<message><source>Keep as the next version</source><translation>次の版として保存</translation></message>
<message><source>Kind</source><translation>種類</translation></message>
<message><source>Kn / Kt</source><translation>Kn / Kt</translation></message>
<message><source>Knee</source><translation>折れ点</translation></message>
<message><source>Knee and slope</source><translation>折れ点と傾き</translation></message>
<message><source>Knowledge</source><translation>知識モデル</translation></message>
<message><source>Knowledge model</source><translation>知識モデル</translation></message>
<message><source>Ks</source><translation>Ks</translation></message>
<message><source>Ks (N/mm²)</source><translation>Ks (N/mm²)</translation></message>
<message><source>Ks by depth band</source><translation>切込み量の帯ごとの Ks</translation></message>
<message><source>Ks comes from the %1, with an idle value of %2, and a thrust of %3 times the cutting force. The constants idle and thrust_ratio change that.</source><translation>Ks は %1 から求めます。無負荷時の値は %2、背分力は主分力の %3 倍とします。定数 idle と thrust_ratio で変更できます。</translation></message>
<message><source>Ks from a current needs the constant scale: the watts at the cut for each ampere</source><translation>電流から Ks を求めるには定数 scale（1 アンペアあたりの切削動力のワット数）が必要です</translation></message>
<message><source>Ks is expected to be %1 N/mm², and to pass %2 with the accepted risk.</source><translation>Ks の期待値は %1 N/mm² で、許容リスクの確率で %2 を超えます。</translation></message>
<message><source>Ks × %1, damping × %2. Test cuts on the wrong side: %3 before, %4 now.</source><translation>Ks × %1、減衰比 × %2。判定と合わない試験切削：前 %3、後 %4。</translation></message>
<message><source>Kt</source><translation>Kt</translation></message>
<message><source>Lab (µm)</source><translation>検査値 (µm)</translation></message>
<message><source>Last fine (µm)</source><translation>最終精研削 (µm)</translation></message>
<message><source>Learn</source><translation>学習</translation></message>
<message><source>Learn live</source><translation>ライブ学習</translation></message>
<message><source>Learned the good cut, at a level of %1.</source><translation>基準の加工を学習しました。レベルは %1 です。</translation></message>
<message><source>Learning</source><translation>学習中</translation></message>
<message><source>Learns each cut, and moves the machine towards the best condition, one largest step a part.</source><translation>切削のたびに学習し、工作物ごとに最大変更幅ずつ最適条件へ近づけます。</translation></message>
<message><source>Least</source><translation>最小</translation></message>
<message><source>Least depth</source><translation>最小切込み量</translation></message>
<message><source>Least fine stock</source><translation>精研削の最小取り代</translation></message>
<message><source>Least that may be written</source><translation>書き込める最小値</translation></message>
<message><source>Leave</source><translation>脱退</translation></message>
<message><source>Leave out</source><translation>除外する列</translation></message>
<message><source>Leave the plant library? All that was taken stays here. Waiting to be sent: %1.</source><translation>工場ライブラリから脱退しますか？ 取り込んだものはすべて残ります。送信待ち：%1。</translation></message>
<message><source>Leave…</source><translation>脱退…</translation></message>
<message><source>Left out (µm)</source><translation>除外時の推定 (µm)</translation></message>
<message><source>Left-out error</source><translation>交差検証誤差</translation></message>
<message><source>Length (s)</source><translation>長さ (s)</translation></message>
<message><source>Lengths</source><translation>基準長さの数</translation></message>
<message><source>Lengths in inches</source><translation>長さをインチで表示</translation></message>
<message><source>Let Sparkout set the speed and depth of %1 between parts, without asking again?

Each step changes the speed by up to %2 % and raises the depth by up to %3 %, at a risk of chatter of %4 %.</source><translation>今後は確認なしで、工作物の間に %1 の回転数と切込み量を Sparkout が設定してよいですか？

1 回の変更は回転数が最大 %2 %、切込み量の増加が最大 %3 % で、びびりのリスクは %4 % です。</translation></message>
<message><source>Let Sparkout write to %1?</source><translation>Sparkout から %1 への書込みを許可しますか？</translation></message>
<message><source>Let each part decide the next</source><translation>各工作物の結果で次の条件を決める</translation></message>
<message><source>Lets Sparkout go above the low override that arming found. Ask the operator first.</source><translation>制御許可時の低いオーバーライドを Sparkout が超えられるようにします。先に作業者に確認してください。</translation></message>
<message><source>Lets Sparkout go on with what it has held back.</source><translation>Sparkout が止めていた動作を再開させます。</translation></message>
<message><source>Level</source><translation>レベル</translation></message>
<message><source>Level (dB)</source><translation>レベル (dB)</translation></message>
<message><source>Level (rms)</source><translation>レベル (rms)</translation></message>
<message><source>Lift ceiling</source><translation>上限を解除</translation></message>
<message><source>Limit</source><translation>制限</translation></message>
<message><source>Limit %1 N</source><translation>制限 %1 N</translation></message>
<message><source>Limit its size…</source><translation>サイズを制限…</translation></message>
<message><source>Limits %1 / %2</source><translation>制限 %1 / %2</translation></message>
<message><source>Limits of %1: warning %2, overload %3.</source><translation>%1 の制限：警告 %2、過負荷 %3。</translation></message>
<message><source>Limits raise alarms. An empty cell is no limit.</source><translation>制限を超えるとアラームを出します。空欄は制限なしです。</translation></message>
<message><source>Line %1 at the end is cut short, and was not read.</source><translation>末尾の %1 行目は途中で切れているため、読みませんでした。</translation></message>
<message><source>Linear</source><translation>1 次</translation></message>
<message><source>Lines above the table, not read: %1.</source><translation>表より上の読まなかった行：%1。</translation></message>
<message><source>Lines at the end that are cut short or hold no data, not read: %1, from line %2.</source><translation>末尾で途中で切れている、またはデータがないため読まなかった行：%1（%2 行目から）。</translation></message>
<message><source>Lines of assets and commands, not read: %1.</source><translation>読まなかったアセットとコマンドの行：%1。</translation></message>
<message><source>Lines that end in a key without a value, which was not read: %1.</source><translation>値のないキーで終わる行（そのキーは読みません）：%1。</translation></message>
<message><source>Link</source><translation>通信</translation></message>
<message><source>Link good</source><translation>通信良好</translation></message>
<message><source>Link has gaps</source><translation>通信に欠測あり</translation></message>
<message><source>Link lost, retrying</source><translation>通信断・再試行中</translation></message>
<message><source>LinuxCNC must run linuxcncrsh and, for pins, halrmt. sparkout.hal starts the second.</source><translation>LinuxCNC で linuxcncrsh を、ピンには halrmt も実行してください。後者は sparkout.hal が起動します。</translation></message>
<message><source>Listening</source><translation>解析中</translation></message>
<message><source>Live</source><translation>ライブ</translation></message>
<message><source>Load</source><translation>負荷</translation></message>
<message><source>Load (%)</source><translation>負荷 (%)</translation></message>
<message><source>Longer than %1 s</source><translation>%1 秒より長い</translation></message>
<message><source>Low trust</source><translation>信頼度 低</translation></message>
<message><source>MTConnect agent</source><translation>MTConnect エージェント</translation></message>
<message><source>Machine</source><translation>機械</translation></message>
<message><source>Machine and wheel</source><translation>機械と砥石</translation></message>
<message><source>Machine in view</source><translation>表示中の機械</translation></message>
<message><source>Machine limits (0 is none)</source><translation>機械の制限（0 はなし）</translation></message>
<message><source>Machine or file</source><translation>機械・ファイル</translation></message>
<message><source>Machine's override</source><translation>機械のオーバーライド</translation></message>
<message><source>Machines</source><translation>機械</translation></message>
<message><source>Make a table on the Override page first.</source><translation>先にオーバーライドのページでテーブルを作成してください。</translation></message>
<message><source>Manage</source><translation>管理</translation></message>
<message><source>Manual</source><translation>手動</translation></message>
<message><source>Mapping the surfaces</source><translation>表面マップを作成中</translation></message>
<message><source>Margin</source><translation>余裕</translation></message>
<message><source>Margin to burn</source><translation>研削焼けへの余裕</translation></message>
<message><source>Mark some test cuts first.</source><translation>先に試験切削をいくつか記入してください。</translation></message>
<message><source>Material</source><translation>材質</translation></message>
<message><source>Material ratio (%)</source><translation>負荷長さ率 (%)</translation></message>
<message><source>Max</source><translation>最大</translation></message>
<message><source>Maximum</source><translation>最大</translation></message>
<message><source>Maximum likelihood</source><translation>最尤</translation></message>
<message><source>May be too rough</source><translation>粗さ超過のおそれ</translation></message>
<message><source>May write: %1. %2</source><translation>書込み可能：%1。%2</translation></message>
<message><source>Mean</source><translation>平均</translation></message>
<message><source>Mean %1; most likely %2; mean of the top %3: %4.</source><translation>平均 %1、最頻値 %2、上位 %3 個の平均：%4。</translation></message>
<message><source>Mean override %1 %, lowest %2 %; slowed for %3 s of %4 s.</source><translation>オーバーライドは平均 %1 %、最低 %2 %。%4 秒のうち %3 秒で減速しました。</translation></message>
<message><source>Measure depth over</source><translation>切込みの測定区間</translation></message>
<message><source>Measured</source><translation>実測</translation></message>
<message><source>Measured at that equivalent chip thickness.</source><translation>その等価切りくず厚さでの実測値です。</translation></message>
<message><source>Measured, from %1 to %2 Hz.</source><translation>実測（%1～%2 Hz）。</translation></message>
<message><source>Measurement</source><translation>実測値</translation></message>
<message><source>Medium trust</source><translation>信頼度 中</translation></message>
<message><source>Menu</source><translation>メニュー</translation></message>
<message><source>Method</source><translation>方法</translation></message>
<message><source>Microphone alone</source><translation>マイクのみ</translation></message>
<message><source>Milling</source><translation>フライス加工</translation></message>
<message><source>Min</source><translation>最小</translation></message>
<message><source>Minimum</source><translation>最小</translation></message>
<message><source>Mobility: velocity over force</source><translation>モビリティ：速度／力</translation></message>
<message><source>Modbus exception %1 to function %2 (%3)</source><translation>ファンクション %2 に対する Modbus 例外 %1（%3）</translation></message>
<message><source>Model</source><translation>モデル</translation></message>
<message><source>Model, tool and work</source><translation>モデル・工具・工作物</translation></message>
<message><source>Models (*.json *.bif *.xmlbif *.bifxml *.xml *.net *.xdsl);;All files (*)</source><translation>モデル (*.json *.bif *.xmlbif *.bifxml *.xml *.net *.xdsl);;すべてのファイル (*)</translation></message>
<message><source>Modes</source><translation>モード</translation></message>
<message><source>Most</source><translation>最大</translation></message>
<message><source>Most depth</source><translation>最大切込み量</translation></message>
<message><source>Most that may be written</source><translation>書き込める最大値</translation></message>
<message><source>Mutual information</source><translation>相互情報量</translation></message>
<message><source>N or W per unit of load</source><translation>負荷 1 単位あたりの N または W</translation></message>
<message><source>NC program</source><translation>NC プログラム</translation></message>
<message><source>NC program…</source><translation>NC プログラム…</translation></message>
<message><source>Name</source><translation>名前</translation></message>
<message><source>Names</source><translation>名前</translation></message>
<message><source>Network</source><translation>ネットワーク</translation></message>
<message><source>New</source><translation>新しい値</translation></message>
<message><source>New cuts learned: %1.</source><translation>新たに学習した切削：%1。</translation></message>
<message><source>New cuts learned: %1. Already learned, and not counted again: %2.</source><translation>新たに学習した切削：%1。学習済みのため数えなかったもの：%2。</translation></message>
<message><source>New from it…</source><translation>これから作成…</translation></message>
<message><source>New from nothing…</source><translation>空から作成…</translation></message>
<message><source>New job…</source><translation>新しいジョブ…</translation></message>
<message><source>New model</source><translation>新しいモデル</translation></message>
<message><source>New model from this table…</source><translation>この表から新しいモデル…</translation></message>
<message><source>New model…</source><translation>新しいモデル…</translation></message>
<message><source>New name</source><translation>新しい名前</translation></message>
<message><source>New setup…</source><translation>新しい構成…</translation></message>
<message><source>New table…</source><translation>新しいテーブル…</translation></message>
<message><source>Newer in the plant</source><translation>工場に新しい版あり</translation></message>
<message><source>New…</source><translation>新規…</translation></message>
<message><source>Next part</source><translation>次の工作物</translation></message>
<message><source>Next part: %1, %2 s</source><translation>次の工作物：%1、%2 秒</translation></message>
<message><source>No .tx3 file gives the traced length, so it is taken to be %1 mm. If the trace stopped early, give the step.</source><translation>測定長さを示す .tx3 ファイルがないため、%1 mm とみなします。測定が途中で止まった場合は間隔を指定してください。</translation></message>
<message><source>No FRF is open</source><translation>FRF が開かれていません</translation></message>
<message><source>No alarm</source><translation>アラームなし</translation></message>
<message><source>No alarms</source><translation>アラームなし</translation></message>
<message><source>No answer over %1: %2. %3</source><translation>%1 で応答がありません：%2。%3</translation></message>
<message><source>No calibration</source><translation>校正なし</translation></message>
<message><source>No channel of run %1 changes, so it has no parts.</source><translation>記録 %1 には変化するチャンネルがないため、工作物はありません。</translation></message>
<message><source>No condition is feasible. A light cut has the higher Ks, and may chatter. What blocks the rest: %1.</source><translation>実行可能な条件がありません。軽切削は Ks が高く、びびるおそれがあります。それ以外を妨げるもの：%1。</translation></message>
<message><source>No condition is feasible. What blocks even the lightest cut: %1.</source><translation>実行可能な条件がありません。最も軽い切削も妨げるもの：%1。</translation></message>
<message><source>No condition keeps every limit</source><translation>すべての制限を守る条件はありません</translation></message>
<message><source>No condition within the largest step keeps the job's limits. The machine keeps its settings.</source><translation>最大変更幅の範囲にジョブの制限を守る条件がありません。機械の設定は変更しません。</translation></message>
<message><source>No cut has been learned at about this condition.</source><translation>この条件付近で学習した切削はありません。</translation></message>
<message><source>No cut has shown that the modes are those of this tool.</source><translation>モードがこの工具のものであることを示す切削はまだありません。</translation></message>
<message><source>No envelope</source><translation>許容帯なし</translation></message>
<message><source>No envelope.</source><translation>許容帯なし。</translation></message>
<message><source>No estimate</source><translation>推定値なし</translation></message>
<message><source>No fit: %1.</source><translation>フィットできません：%1。</translation></message>
<message><source>No forecast</source><translation>予測なし</translation></message>
<message><source>No forecast yet: it needs a force limit, and three parts that show dulling.</source><translation>予測はまだありません。力の制限と、目つぶれの傾向を示す 3 個の工作物が必要です。</translation></message>
<message><source>No input</source><translation>入力なし</translation></message>
<message><source>No input: safe value</source><translation>入力なし：安全値</translation></message>
<message><source>No job</source><translation>ジョブなし</translation></message>
<message><source>No job in use</source><translation>ジョブ未使用</translation></message>
<message><source>No job is in use.</source><translation>使用中のジョブがありません。</translation></message>
<message><source>No job.</source><translation>ジョブなし。</translation></message>
<message><source>No knowledge model</source><translation>知識モデルがありません</translation></message>
<message><source>No link</source><translation>未接続</translation></message>
<message><source>No machine</source><translation>機械なし</translation></message>
<message><source>No machine is connected</source><translation>機械が接続されていません</translation></message>
<message><source>No machine is connected.</source><translation>機械が接続されていません。</translation></message>
<message><source>No machine profile</source><translation>機械のプロファイルがありません</translation></message>
<message><source>No more cycles are sent, because %1. The machine runs its own program. Check gauge and job, and then press Release or arm again.</source><translation>%1ため、サイクルの送信を止めました。機械は自身のプログラムで動きます。定寸装置とジョブを確認してから、「解除」を押すか、再び制御許可を与えてください。</translation></message>
<message><source>No nearby speed will help: the lobes are too dense here. Cut less deep, or shorten the tool.</source><translation>ローブが密なため、近くの回転数では改善しません。切込み量を減らすか、工具の突出しを短くしてください。</translation></message>
<message><source>No override table</source><translation>オーバーライドテーブルがありません</translation></message>
<message><source>No part was found. %1</source><translation>工作物が見つかりません。%1</translation></message>
<message><source>No part yet</source><translation>工作物なし</translation></message>
<message><source>No parts here. Use a job on a machine, and each part that it grinds is measured.</source><translation>工作物がありません。機械でジョブを使うと、研削した工作物ごとに測定されます。</translation></message>
<message><source>No plunge job</source><translation>プランジのジョブがありません</translation></message>
<message><source>No profile is open</source><translation>断面曲線が開かれていません</translation></message>
<message><source>No reading</source><translation>読取り値なし</translation></message>
<message><source>No reference</source><translation>基準なし</translation></message>
<message><source>No reference yet</source><translation>基準未設定</translation></message>
<message><source>No runs yet</source><translation>記録はまだありません</translation></message>
<message><source>No sensor</source><translation>センサなし</translation></message>
<message><source>No signal</source><translation>信号なし</translation></message>
<message><source>No stability chart</source><translation>安定限界線図がありません</translation></message>
<message><source>No table</source><translation>テーブルなし</translation></message>
<message><source>No table in use</source><translation>テーブル未使用</translation></message>
<message><source>No table or job is in use, so only what you push is written.</source><translation>テーブルもジョブも使用していないため、転送した値だけが書き込まれます。</translation></message>
<message><source>No table.</source><translation>テーブルなし。</translation></message>
<message><source>No tolerance</source><translation>許容値なし</translation></message>
<message><source>No work speed will help for long. Grind a narrower width, stiffen the setup, or dress the wheel.</source><translation>工作物速度を変えても効果は続きません。研削幅を狭めるか、剛性を上げるか、砥石をドレッシングしてください。</translation></message>
<message><source>None</source><translation>なし</translation></message>
<message><source>Normal</source><translation>正常</translation></message>
<message><source>Normal force</source><translation>法線研削抵抗</translation></message>
<message><source>Normal force (N)</source><translation>法線研削抵抗 (N)</translation></message>
<message><source>Normal force per µm of depth. It grows as the wheel dulls.</source><translation>切込み量 1 µm あたりの法線研削抵抗です。砥石の目つぶれとともに増えます。</translation></message>
<message><source>Normalise</source><translation>正規化</translation></message>
<message><source>Not armed: %1</source><translation>制御を許可できません：%1</translation></message>
<message><source>Not armed: %1 reads as %2, which could not be restored afterwards.</source><translation>制御を許可できません。%1 の読取り値 %2 は、後で元に戻せない値です。</translation></message>
<message><source>Not armed: another Sparkout on this computer controls %1.</source><translation>制御を許可できません。このコンピュータの別の Sparkout が %1 を制御しています。</translation></message>
<message><source>Not armed: the last stop is still under way.</source><translation>制御を許可できません。前回の停止処理が続いています。</translation></message>
<message><source>Not armed: the machine is not answering.</source><translation>制御を許可できません。機械が応答しません。</translation></message>
<message><source>Not calibrated</source><translation>未校正</translation></message>
<message><source>Not connected</source><translation>未接続</translation></message>
<message><source>Not cutting</source><translation>非加工</translation></message>
<message><source>Not driven</source><translation>制御対象外</translation></message>
<message><source>Not needed if the recording tells it. 0 is unknown.</source><translation>記録に含まれていれば不要です。0 は不明です。</translation></message>
<message><source>Not recording</source><translation>記録停止</translation></message>
<message><source>Not summing to 1</source><translation>合計が 1 でない列</translation></message>
<message><source>Not taken</source><translation>未取込み</translation></message>
<message><source>Not used: %1</source><translation>不使用：%1</translation></message>
<message><source>Note</source><translation>メモ</translation></message>
<message><source>Note…</source><translation>メモ…</translation></message>
<message><source>Nothing</source><translation>なし</translation></message>
<message><source>Nothing is being cut.</source><translation>加工していません。</translation></message>
<message><source>Nothing is known of this machine yet. Use a job on it, and its first parts will tell.</source><translation>この機械についてはまだ何も分かっていません。ジョブを使うと、最初の工作物から分かります。</translation></message>
<message><source>Nothing is written or recorded. The load cannot react to another table.</source><translation>書込みも記録も行いません。別のテーブルに対する負荷の反応は再現されません。</translation></message>
<message><source>Nothing tells %1, so the tables that need it learn nothing.</source><translation>%1 のデータがないため、それを必要とする表は学習しません。</translation></message>
<message><source>Nothing was written: %1 cannot be read, so it could not be restored.</source><translation>何も書き込んでいません。%1 を読み取れず、元に戻せないためです。</translation></message>
<message><source>Nothing was written: %1 has changed since the preview.</source><translation>何も書き込んでいません。プレビューの後で %1 が変わりました。</translation></message>
<message><source>Nothing within the job's ranges is sure to keep the limit of %1.</source><translation>ジョブの範囲内には、%1の制限を確実に守れる条件がありません。</translation></message>
<message><source>Now</source><translation>現在値</translation></message>
<message><source>Number %1 of the line</source><translation>行の %1 番目の数値</translation></message>
<message><source>Numbers a line</source><translation>1 行の数値の数</translation></message>
<message><source>OVERLOAD</source><translation>過負荷</translation></message>
<message><source>Of the conventional cycle. 0 is a fifth of the way from fine to rough.</source><translation>従来サイクル用です。0 は精研削から粗研削への 5 分の 1 の値です。</translation></message>
<message><source>Of the last part</source><translation>直前の工作物</translation></message>
<message><source>Of the probability of %1, %2 % has moved.</source><translation>%1 の確率のうち %2 % が移動しました。</translation></message>
<message><source>Of the roughness gauge: its name in the workspace, or a file.</source><translation>粗さゲージの校正です。ワークスペース内の名前かファイルです。</translation></message>
<message><source>Of the selection, if there is one.</source><translation>選択範囲があれば、その範囲が対象です。</translation></message>
<message><source>Of the sheets %1, only %2 was read, which has the most numbers.</source><translation>シート %1 のうち、数値が最も多い %2 だけを読みました。</translation></message>
<message><source>Of the specific energy, under the threshold.</source><translation>比研削エネルギーのしきい値に対する余裕です。</translation></message>
<message><source>Of the work or, in milling, the cutter.</source><translation>工作物（フライス加工では工具）の値です。</translation></message>
<message><source>Of wheel, work and machine in series.</source><translation>砥石・工作物・機械の直列剛性です。</translation></message>
<message><source>Offset</source><translation>オフセット</translation></message>
<message><source>Old</source><translation>変更前</translation></message>
<message><source>On %1 that were held out, the present version misses by %2 %, and the retrained one by %3 %.</source><translation>学習から除いた %1 件での誤差は、現在の版が %2 %、再学習後が %3 % です。</translation></message>
<message><source>On the machine</source><translation>機械上</translation></message>
<message><source>One double stroke</source><translation>1 往復</translation></message>
<message><source>One revolution</source><translation>1 回転</translation></message>
<message><source>One standard deviation. Test cuts narrow it.</source><translation>標準偏差です。試し切削で絞り込まれます。</translation></message>
<message><source>One version is compared with the editor; of several, the first with the last.</source><translation>1 つ選ぶと編集中の内容と、複数選ぶと最初と最後を比較します。</translation></message>
<message><source>Only a knowledge model or a calibration can be retrained.</source><translation>再学習できるのは知識モデルと校正だけです。</translation></message>
<message><source>Only a model in the workspace can learn live. Open %1 on the Knowledge page, and choose it here.</source><translation>ライブ学習できるのはワークスペース内のモデルだけです。知識モデルのページで %1 を開き、ここで選んでください。</translation></message>
<message><source>Only as far as the force needs, down to the last step.</source><translation>力に応じて必要な分だけ、最終ステップまで下げます。</translation></message>
<message><source>Only here</source><translation>ローカルのみ</translation></message>
<message><source>Only one file can be opened at the start.</source><translation>起動時に開けるファイルは 1 つだけです。</translation></message>
<message><source>Only x changes the chip's thickness in this process, so y is not used.</source><translation>この加工では x だけが切りくず厚さを変えるため、y は使いません。</translation></message>
<message><source>Open</source><translation>開く</translation></message>
<message><source>Open a UFF 58 file or a table of frequency, real and imaginary part. Or make an FRF from records of time, hammer force and acceleration.</source><translation>UFF 58 ファイル、または周波数・実部・虚部の表を開いてください。時間・ハンマの力・加速度の記録から FRF を作ることもできます。</translation></message>
<message><source>Open a WAV or CSV file of vibration or sound, or choose a run.</source><translation>振動や音の WAV・CSV ファイルを開くか、記録を選んでください。</translation></message>
<message><source>Open a calibration…</source><translation>校正を開く…</translation></message>
<message><source>Open a file…</source><translation>ファイルを開く…</translation></message>
<message><source>Open a profile</source><translation>断面曲線を開く</translation></message>
<message><source>Open a profile…</source><translation>断面曲線を開く…</translation></message>
<message><source>Open a recording</source><translation>波形を開く</translation></message>
<message><source>Open a recording of a good cut first.</source><translation>先に良好な加工の波形を開いてください。</translation></message>
<message><source>Open a stylus profile, or drop it here: .smd, Surfcom, NIST XML, or text of one or two columns.</source><translation>触針式の断面曲線を開くか、ここにドロップしてください。.smd、Surfcom、NIST XML、1～2 列のテキストに対応します。</translation></message>
<message><source>Open an FRF</source><translation>FRF を開く</translation></message>
<message><source>Open an FRF…</source><translation>FRF を開く…</translation></message>
<message><source>Open the run</source><translation>記録を開く</translation></message>
<message><source>Open…</source><translation>開く…</translation></message>
<message><source>Or a constant</source><translation>または定数</translation></message>
<message><source>Others armed: %1</source><translation>ほかに制御中：%1</translation></message>
<message><source>Out of date</source><translation>古い値</translation></message>
<message><source>Outcome</source><translation>結果</translation></message>
<message><source>Outside range</source><translation>範囲外</translation></message>
<message><source>Over the coolant's force. The gauge is trusted from here on.</source><translation>研削液の力に対する増分です。ここから定寸装置の値を信頼します。</translation></message>
<message><source>Over the limit</source><translation>制限超過</translation></message>
<message><source>Over the motor's free-running level.</source><translation>モータの無負荷レベルに対する増分です。</translation></message>
<message><source>Overlap from</source><translation>重なり数下限</translation></message>
<message><source>Overlap up to</source><translation>重なり数上限</translation></message>
<message><source>Overload</source><translation>過負荷</translation></message>
<message><source>Overload: %1 is %2, limit %3.</source><translation>過負荷：%1 が %2（制限 %3）。</translation></message>
<message><source>Override</source><translation>オーバーライド</translation></message>
<message><source>Override (%)</source><translation>オーバーライド (%)</translation></message>
<message><source>Override points lost for each point of load.</source><translation>負荷 1 ポイントあたりのオーバーライドの低下量です。</translation></message>
<message><source>Override table</source><translation>オーバーライドテーブル</translation></message>
<message><source>Override unknown</source><translation>オーバーライド不明</translation></message>
<message><source>Overview</source><translation>一覧</translation></message>
<message><source>Own program</source><translation>機械のプログラム</translation></message>
<message><source>PLC lag</source><translation>PLC の遅れ</translation></message>
<message><source>PLC over Modbus</source><translation>Modbus 接続の PLC</translation></message>
<message><source>Parameter</source><translation>パラメータ</translation></message>
<message><source>Parent</source><translation>親因子</translation></message>
<message><source>Parity</source><translation>パリティ</translation></message>
<message><source>Part</source><translation>工作物</translation></message>
<message><source>Part %1</source><translation>工作物 %1</translation></message>
<message><source>Part %1 in the lab: %2 %3 µm.</source><translation>工作物 %1 の検査値：%2 %3 µm。</translation></message>
<message><source>Part %1 is out of tolerance: %2 µm of stock is left.</source><translation>工作物 %1 は公差外です。取り代が %2 µm 残っています。</translation></message>
<message><source>Part %1 is out of tolerance: %2 µm too much was ground off.</source><translation>工作物 %1 は公差外です: %2 µm 削り過ぎました。</translation></message>
<message><source>Part %1 kept to the envelope.</source><translation>工作物 %1 は許容帯に収まりました。</translation></message>
<message><source>Part %1 left the envelope. %2.</source><translation>工作物 %1 が許容帯を外れました。%2。</translation></message>
<message><source>Part %1 may be burnt: its roughing was %2 % over the threshold.</source><translation>工作物 %1 は研削焼けのおそれがあります。粗研削がしきい値を %2 % 超えました。</translation></message>
<message><source>Part %1 may be out of round: about %2 µm is left of its runout and spiral.</source><translation>工作物 %1 は真円度が公差外のおそれがあります: 振れと段差が約 %2 µm 残っています。</translation></message>
<message><source>Part %1, %2: %3.</source><translation>工作物 %1、%2：%3。</translation></message>
<message><source>Part %1: %2 is not 1 or 0.</source><translation>工作物 %1：%2 は 1 でも 0 でもありません。</translation></message>
<message><source>Part %1: %2 is not a number above 0.</source><translation>工作物 %1：%2 は 0 より大きい数値ではありません。</translation></message>
<message><source>Part %1: %2 s, Ø%3 mm, sharpness %4 N/µm.</source><translation>工作物 %1：%2 秒、Ø%3 mm、切れ味 %4 N/µm。</translation></message>
<message><source>Part of its kind or text, or * for any.</source><translation>種類や本文の一部です。* はすべてのアラームです。</translation></message>
<message><source>Part of its name.</source><translation>名前の一部です。</translation></message>
<message><source>Parts</source><translation>工作物</translation></message>
<message><source>Parts left until dressing: about %1.</source><translation>ドレッシングまでの工作物数：約 %1。</translation></message>
<message><source>Parts left: %1</source><translation>残り：%1 個</translation></message>
<message><source>Parts measured on this machine: %1. Its gauge is %2 ± %3 ms late, and the force grows with the depth to the power %4.</source><translation>この機械で測定した工作物: %1。定寸装置の遅れは %2 ± %3 ms で、研削抵抗は切込み量の %4 乗で増えます。</translation></message>
<message><source>Parts since dressing</source><translation>ドレッシング後の工作物数</translation></message>
<message><source>Parts that leave the envelope: %1 of %2.</source><translation>許容帯を外れた工作物：%2 個中 %1 個。</translation></message>
<message><source>Parts, by %1</source><translation>工作物（%1 による）</translation></message>
<message><source>Parts: %1, in size: %2</source><translation>工作物: %1、寸法内: %2</translation></message>
<message><source>Password</source><translation>パスワード</translation></message>
<message><source>Pause</source><translation>休止</translation></message>
<message><source>Peak</source><translation>ピーク</translation></message>
<message><source>Peak at %1 Hz</source><translation>ピーク %1 Hz</translation></message>
<message><source>Peak to valley. 0 is the size tolerance.</source><translation>最大と最小の差です。0 は寸法公差と同じです。</translation></message>
<message><source>Per revolution or, in milling, per tooth.</source><translation>1 回転（フライス加工では 1 刃）あたりの値です。</translation></message>
<message><source>Picture…</source><translation>画像…</translation></message>
<message><source>Plant library</source><translation>工場ライブラリ</translation></message>
<message><source>Play</source><translation>再生</translation></message>
<message><source>Play run %1</source><translation>記録 %1 の再生</translation></message>
<message><source>Play…</source><translation>再生…</translation></message>
<message><source>Plunge</source><translation>プランジ</translation></message>
<message><source>Plunge grinding</source><translation>プランジ研削</translation></message>
<message><source>Plunge job</source><translation>プランジのジョブ</translation></message>
<message><source>Plunge job…</source><translation>プランジジョブ…</translation></message>
<message><source>Point %1: %2 is not a number.</source><translation>点 %1：%2 は数値ではありません。</translation></message>
<message><source>Points</source><translation>点列</translation></message>
<message><source>Points without a value, bridged or left off the ends: %1.</source><translation>値がなく、補間したか端で除いた点：%1。</translation></message>
<message><source>Poll (ms)</source><translation>周期 (ms)</translation></message>
<message><source>Port</source><translation>ポート</translation></message>
<message><source>Position (mm)</source><translation>位置 (mm)</translation></message>
<message><source>Position in a stretch of the chosen profile (mm)</source><translation>選んだ断面曲線の一部での位置 (mm)</translation></message>
<message><source>Positions in</source><translation>位置の単位</translation></message>
<message><source>Power</source><translation>動力</translation></message>
<message><source>Power filter</source><translation>動力のフィルタ</translation></message>
<message><source>Power law</source><translation>べき乗則</translation></message>
<message><source>Power limit</source><translation>動力の上限</translation></message>
<message><source>Power: %1 kW</source><translation>動力: %1 kW</translation></message>
<message><source>Predict</source><translation>予測対象</translation></message>
<message><source>Preparing the replay</source><translation>再生を準備中</translation></message>
<message><source>Prior</source><translation>事前</translation></message>
<message><source>Prior count</source><translation>事前度数</translation></message>
<message><source>Prior count × weight</source><translation>事前度数 × 重み</translation></message>
<message><source>Prior counts</source><translation>事前度数</translation></message>
<message><source>Probe (µm)</source><translation>測定子 (µm)</translation></message>
<message><source>Probe radius</source><translation>測定子半径</translation></message>
<message><source>Process</source><translation>加工法</translation></message>
<message><source>Process damping</source><translation>プロセスダンピング</translation></message>
<message><source>Process damping is worked out for turning alone, so it is not used.</source><translation>プロセスダンピングは旋削でのみ計算されるため、使用しません。</translation></message>
<message><source>Profile</source><translation>プロファイル</translation></message>
<message><source>Profiles</source><translation>プロファイル</translation></message>
<message><source>Programmed feed</source><translation>プログラム送り</translation></message>
<message><source>Propose</source><translation>提案</translation></message>
<message><source>Propose a table</source><translation>テーブルの提案</translation></message>
<message><source>Propose from a run…</source><translation>記録から提案…</translation></message>
<message><source>Proposing a table</source><translation>テーブルを提案中</translation></message>
<message><source>Publish</source><translation>公開</translation></message>
<message><source>Publish it too</source><translation>公開もする</translation></message>
<message><source>Publish over both</source><translation>両方の後継として公開</translation></message>
<message><source>Push</source><translation>転送</translation></message>
<message><source>Push all the way</source><translation>一度に書き込む</translation></message>
<message><source>Push: %1</source><translation>転送：%1</translation></message>
<message><source>Pushed with the next cycle: %1.</source><translation>次のサイクルで送ります: %1。</translation></message>
<message><source>Push…</source><translation>転送…</translation></message>
<message><source>Put into the chart as</source><translation>線図への登録先</translation></message>
<message><source>Quadratic</source><translation>2 次</translation></message>
<message><source>Quality</source><translation>品質</translation></message>
<message><source>Query</source><translation>推論</translation></message>
<message><source>REPLAY</source><translation>再生</translation></message>
<message><source>RMS</source><translation>RMS</translation></message>
<message><source>Ra (µm)</source><translation>Ra (µm)</translation></message>
<message><source>Ra at 0.1 µm</source><translation>0.1 µm での Ra</translation></message>
<message><source>Ra at most</source><translation>Ra の上限</translation></message>
<message><source>Ra exponent</source><translation>Ra の指数</translation></message>
<message><source>Ra limit</source><translation>Ra の制限</translation></message>
<message><source>Radial stock</source><translation>半径取り代</translation></message>
<message><source>Radius within ±</source><translation>半径公差 ±</translation></message>
<message><source>Ranges</source><translation>区間</translation></message>
<message><source>Rank</source><translation>順位</translation></message>
<message><source>Rate (Hz)</source><translation>レート (Hz)</translation></message>
<message><source>Rate control</source><translation>除去率制御</translation></message>
<message><source>Ratio α/K</source><translation>比 α/K</translation></message>
<message><source>Raw</source><translation>生値</translation></message>
<message><source>Raw %1</source><translation>生値 %1</translation></message>
<message><source>Raw values</source><translation>生の値</translation></message>
<message><source>Read as remembered for files of this shape: %1.</source><translation>この形のファイル用に記憶した設定で読みました：%1。</translation></message>
<message><source>Read-only</source><translation>読取り専用</translation></message>
<message><source>Read-only.</source><translation>読取り専用です。</translation></message>
<message><source>Read-only. The next part's advice would be %1.</source><translation>読取り専用です。次の工作物の推奨条件は %1 です。</translation></message>
<message><source>Reading fails at %1.</source><translation>%1 の読取りに失敗しています。</translation></message>
<message><source>Real (µm/N)</source><translation>実部 (µm/N)</translation></message>
<message><source>Recent files</source><translation>最近使ったファイル</translation></message>
<message><source>Recommended after part %1: %2.</source><translation>工作物 %1 の後の推奨: %2。</translation></message>
<message><source>Record the virtual grinder</source><translation>仮想研削盤を記録</translation></message>
<message><source>Recording</source><translation>記録</translation></message>
<message><source>Recording fails</source><translation>記録失敗</translation></message>
<message><source>Recording fails, and control goes on. %1</source><translation>記録に失敗していますが、制御は続きます。%1</translation></message>
<message><source>Recording run %1</source><translation>記録中 No.%1</translation></message>
<message><source>Recording works again.</source><translation>記録が復旧しました。</translation></message>
<message><source>Recording: %1. Writes to the machine: %2.</source><translation>記録：%1。機械への書込み：%2 回。</translation></message>
<message><source>Recordings (*.wav *.csv *.txt *.lvm);;All files (*)</source><translation>波形 (*.wav *.csv *.txt *.lvm);;すべてのファイル (*)</translation></message>
<message><source>Redo</source><translation>やり直し</translation></message>
<message><source>Reference</source><translation>基準</translation></message>
<message><source>Reference: %1</source><translation>基準：%1</translation></message>
<message><source>Refine with the lab values</source><translation>検査値で校正を改良</translation></message>
<message><source>Refining</source><translation>改良中</translation></message>
<message><source>Refit Ks and damping</source><translation>Ks と減衰比を再同定</translation></message>
<message><source>Refitting</source><translation>再同定中</translation></message>
<message><source>Refresh</source><translation>更新</translation></message>
<message><source>Relative to the cuts</source><translation>切削数に対する比</translation></message>
<message><source>Release</source><translation>解除</translation></message>
<message><source>Remarks</source><translation>備考</translation></message>
<message><source>Remember for files of this shape</source><translation>この形のファイル用に記憶する</translation></message>
<message><source>Removal (mm³/s)</source><translation>除去率 (mm³/s)</translation></message>
<message><source>Removal rate Q′</source><translation>除去率 Q′</translation></message>
<message><source>Remove</source><translation>削除</translation></message>
<message><source>Remove %1? Runs that used it keep their copy.</source><translation>%1 を削除しますか？ これを使った記録には写しが残ります。</translation></message>
<message><source>Remove factor</source><translation>因子を削除</translation></message>
<message><source>Remove row</source><translation>行を削除</translation></message>
<message><source>Remove…</source><translation>削除…</translation></message>
<message><source>Rename…</source><translation>名前を変更…</translation></message>
<message><source>Replay of run %1: %2</source><translation>記録 %1 の再生：%2</translation></message>
<message><source>Replay with this job</source><translation>このジョブで再計算</translation></message>
<message><source>Replaying</source><translation>再計算中</translation></message>
<message><source>Replaying run %1</source><translation>記録 %1 を再生中</translation></message>
<message><source>Report…</source><translation>報告書…</translation></message>
<message><source>Request</source><translation>要求文字列</translation></message>
<message><source>Reset</source><translation>リセット</translation></message>
<message><source>Restore</source><translation>復元</translation></message>
<message><source>Restoring…</source><translation>復元中…</translation></message>
<message><source>Retrain from everyone's data…</source><translation>全員のデータで再学習…</translation></message>
<message><source>Retrained</source><translation>再学習の結果</translation></message>
<message><source>Retraining</source><translation>再学習中</translation></message>
<message><source>Reversal</source><translation>反転</translation></message>
<message><source>Right-drag to add or remove an arc.</source><translation>右ドラッグで矢線を追加・削除します。</translation></message>
<message><source>Rigid.</source><translation>剛体です。</translation></message>
<message><source>Risk of chatter</source><translation>びびりのリスク</translation></message>
<message><source>Role</source><translation>役割</translation></message>
<message><source>Rolling the probe</source><translation>測定子の軌跡を計算中</translation></message>
<message><source>Root certificate</source><translation>ルート証明書</translation></message>
<message><source>Rough</source><translation>粗研削</translation></message>
<message><source>Rough (s)</source><translation>粗研削 (s)</translation></message>
<message><source>Rough from</source><translation>粗送りの下限</translation></message>
<message><source>Rough up to</source><translation>粗送りの上限</translation></message>
<message><source>Roughing is lowered to %1 µm/rev, to give the part the revolutions that it needs.</source><translation>必要な回転回数を確保するため、粗研削を %1 µm/rev に下げます。</translation></message>
<message><source>Roughing would burn the work, by the default constants for alumina on steel.</source><translation>アルミナ砥石と鋼の既定の定数では、粗研削で研削焼けが生じます。</translation></message>
<message><source>Roughing would burn the work.</source><translation>粗研削で研削焼けが生じます。</translation></message>
<message><source>Roughness</source><translation>表面粗さ</translation></message>
<message><source>Roughness calibration</source><translation>粗さの校正</translation></message>
<message><source>Roughness of the last part</source><translation>直前の工作物の粗さ</translation></message>
<message><source>Round within</source><translation>真円度公差</translation></message>
<message><source>Row %1: %2 is not a number.</source><translation>行 %1：%2 は数値ではありません。</translation></message>
<message><source>Rows per second</source><translation>毎秒の行数</translation></message>
<message><source>Rows that repeat a cut count once: %1 rows are %2 cuts. With "none" as the column of cut, each row counts.</source><translation>同じ切削を繰り返す行は 1 回と数えます：%1 行で %2 件です。cut の列を "none" にすると各行を数えます。</translation></message>
<message><source>Rows that repeat the time before them: %1; --rate spaces rows evenly.</source><translation>前の行と同じ時刻の行：%1。--rate で等間隔にできます。</translation></message>
<message><source>Rows without a time or a tag, not read: %1.</source><translation>時刻かタグがなく、読まなかった行：%1。</translation></message>
<message><source>Rows without a time, not read: %1.</source><translation>時刻がないため読まなかった行：%1。</translation></message>
<message><source>Rpm ratio</source><translation>回転数比</translation></message>
<message><source>Rt is %1 times Ra: an edge, a groove or dirt may lie in the window.</source><translation>Rt が Ra の %1 倍です。評価範囲にエッジ、溝、汚れが入っている可能性があります。</translation></message>
<message><source>Rule</source><translation>学習則</translation></message>
<message><source>Run</source><translation>記録</translation></message>
<message><source>Run %1</source><translation>記録 %1</translation></message>
<message><source>Run %1 has no channel %2. Its channels are: %3</source><translation>記録 %1 にチャンネル %2 はありません。チャンネル：%3</translation></message>
<message><source>Run %1 has no cut in which depth and speed stand still for %2 s.</source><translation>記録 %1 には、切込み量と速度が %2 秒間一定の切削がありません。</translation></message>
<message><source>Run %1 is still being recorded.</source><translation>記録 %1 はまだ記録中です。</translation></message>
<message><source>Run %1 is still being recorded. Learn from it live, or once it has ended.</source><translation>記録 %1 はまだ記録中です。ライブで学習するか、終了後に学習してください。</translation></message>
<message><source>Run %1: %2</source><translation>記録 %1：%2</translation></message>
<message><source>Run %1: %2 dropped</source><translation>記録 %1：%2 件欠落</translation></message>
<message><source>Run %1: %2, %3 s</source><translation>記録 %1：%2、%3 秒</translation></message>
<message><source>Runout of the blank</source><translation>素材の振れ</translation></message>
<message><source>Runout of the blanks</source><translation>素材の振れ (実測)</translation></message>
<message><source>Runs</source><translation>運転記録</translation></message>
<message><source>SIMULATED</source><translation>シミュレーション</translation></message>
<message><source>SUM IS %1</source><translation>合計 %1</translation></message>
<message><source>Safe</source><translation>安全値</translation></message>
<message><source>Same</source><translation>同じ</translation></message>
<message><source>Samples</source><translation>サンプル数</translation></message>
<message><source>Samples as CSV…</source><translation>サンプルを CSV で…</translation></message>
<message><source>Samples in gaps, written as 0: %1.</source><translation>欠測のため 0 として書いたサンプル：%1。</translation></message>
<message><source>Save</source><translation>保存</translation></message>
<message><source>Save %1 with %2 for roughing, in place of %3?</source><translation>%1 の粗研削を %3 から %2 に変えて保存しますか？</translation></message>
<message><source>Save a picture of the window, and end.</source><translation>ウィンドウの画像を保存して終了します。</translation></message>
<message><source>Save and close</source><translation>保存して閉じる</translation></message>
<message><source>Save and connect</source><translation>保存して接続</translation></message>
<message><source>Save and push to the PLC…</source><translation>保存して PLC に転送…</translation></message>
<message><source>Save and use on machine</source><translation>保存して機械で使用</translation></message>
<message><source>Save the NC program</source><translation>NC プログラムの保存</translation></message>
<message><source>Save the compliance</source><translation>コンプライアンスの保存</translation></message>
<message><source>Saved</source><translation>保存日時</translation></message>
<message><source>Saved %1, with %2 samples.</source><translation>%1 を保存しました（サンプル %2 個）。</translation></message>
<message><source>Saved %1.</source><translation>%1 を保存しました。</translation></message>
<message><source>Saved %1. On the Live page it can watch a machine.</source><translation>%1 を保存しました。ライブのページで機械の監視に使えます。</translation></message>
<message><source>Save…</source><translation>保存…</translation></message>
<message><source>Scale</source><translation>倍率</translation></message>
<message><source>Scatter</source><translation>ばらつき</translation></message>
<message><source>Seconds to wait for the screenshot. Default 1.</source><translation>スクリーンショットまでの秒数。既定は 1。</translation></message>
<message><source>Seed the columns that are not typed from a power law in the parents</source><translation>未入力の列を、親因子のべき乗則から生成する</translation></message>
<message><source>Select the parts to remove.</source><translation>削除する工作物を選んでください。</translation></message>
<message><source>Select the points to remove. At least two must stay.</source><translation>削除する点を選んでください。2 点以上は残す必要があります。</translation></message>
<message><source>Select the samples to remove.</source><translation>削除するサンプルを選んでください。</translation></message>
<message><source>Selection</source><translation>選択範囲</translation></message>
<message><source>Semi (s)</source><translation>中研削 (s)</translation></message>
<message><source>Semi-finish</source><translation>中研削</translation></message>
<message><source>Sending %1 %</source><translation>%1 % を送信中</translation></message>
<message><source>Sending the next part's advice: %1.</source><translation>次の工作物の推奨条件を送信します：%1。</translation></message>
<message><source>Sensitivity (mV/unit)</source><translation>感度 (mV/単位)</translation></message>
<message><source>Sensor, TCP</source><translation>センサ（TCP）</translation></message>
<message><source>Sensor, serial</source><translation>センサ（シリアル）</translation></message>
<message><source>Serial port</source><translation>シリアルポート</translation></message>
<message><source>Serial torque or power sensor</source><translation>シリアル接続のトルク・動力センサ</translation></message>
<message><source>Server</source><translation>サーバ</translation></message>
<message><source>Servo lag</source><translation>サーボの遅れ</translation></message>
<message><source>Setting</source><translation>設定</translation></message>
<message><source>Settle the conflict with the version that is here? The others stay in the plant's history.</source><translation>ここにある版で競合を解消しますか？ ほかの版は工場ライブラリの履歴に残ります。</translation></message>
<message><source>Settling wait</source><translation>整定待ち</translation></message>
<message><source>Setup</source><translation>構成</translation></message>
<message><source>Setup with FRFs</source><translation>構成と FRF</translation></message>
<message><source>Shape</source><translation>形状</translation></message>
<message><source>Sharpness %1 N/µm ± %2 %, coolant force %3 N</source><translation>切れ味 %1 N/µm ± %2 %、研削液の力 %3 N</translation></message>
<message><source>Sharpness (N/µm)</source><translation>切れ味 (N/µm)</translation></message>
<message><source>Sharpness α</source><translation>切れ味 α</translation></message>
<message><source>Sheet</source><translation>シート</translation></message>
<message><source>Shorter than %1 s</source><translation>%1 秒より短い</translation></message>
<message><source>Show</source><translation>表示</translation></message>
<message><source>Signal</source><translation>信号</translation></message>
<message><source>Signals</source><translation>信号</translation></message>
<message><source>Silence (ms)</source><translation>無通信時間 (ms)</translation></message>
<message><source>Simulated example</source><translation>シミュレーションの例</translation></message>
<message><source>Size limit</source><translation>サイズの上限</translation></message>
<message><source>Slide (µm)</source><translation>砥石台 (µm)</translation></message>
<message><source>Slope</source><translation>傾き</translation></message>
<message><source>Slowest</source><translation>最低</translation></message>
<message><source>Smoothing</source><translation>平滑化</translation></message>
<message><source>Sound input</source><translation>音声入力</translation></message>
<message><source>Source</source><translation>取得元</translation></message>
<message><source>Spacing</source><translation>データ間隔</translation></message>
<message><source>Spark-out</source><translation>スパークアウト</translation></message>
<message><source>Spark-out (s)</source><translation>スパークアウト (s)</translation></message>
<message><source>Spark-out ends when the depth has fallen to this.</source><translation>切込み量がこの値まで下がるとスパークアウトを終えます。</translation></message>
<message><source>Sparkout knows what the listed names mean. Any other is only recorded.</source><translation>一覧にある名前は Sparkout が意味を認識します。それ以外は記録のみです。</translation></message>
<message><source>Sparkout records a channel of this name itself; choose another</source><translation>この名前のチャンネルは Sparkout 自身が記録します。別の名前にしてください</translation></message>
<message><source>Sparkout's cycle</source><translation>Sparkout のサイクル</translation></message>
<message><source>Sparkout, %1, page %2</source><translation>Sparkout、%1、%2 ページ</translation></message>
<message><source>Specific energy</source><translation>比研削エネルギー</translation></message>
<message><source>Specific energy (J/mm³)</source><translation>比研削エネルギー (J/mm³)</translation></message>
<message><source>Spectral</source><translation>スペクトル</translation></message>
<message><source>Spectrum of</source><translation>スペクトル</translation></message>
<message><source>Speed</source><translation>回転数</translation></message>
<message><source>Speed (rpm)</source><translation>回転数 (rpm)</translation></message>
<message><source>Speed ratio</source><translation>速度比</translation></message>
<message><source>Speed setting</source><translation>回転数の設定</translation></message>
<message><source>Speed step</source><translation>回転数の変更幅</translation></message>
<message><source>Speed tolerance</source><translation>回転数の許容差</translation></message>
<message><source>Speeds</source><translation>回転数の点数</translation></message>
<message><source>Spindle speed (rpm)</source><translation>主軸回転数 (rpm)</translation></message>
<message><source>Split by</source><translation>分割基準</translation></message>
<message><source>Spread</source><translation>幅</translation></message>
<message><source>Squared</source><translation>2 乗</translation></message>
<message><source>Squares are divided by 100, so that 100 % stays 100 %.</source><translation>2 乗値は 100 で割るため、100 % は 100 % のままです。</translation></message>
<message><source>Stability</source><translation>安定性</translation></message>
<message><source>Stability setup</source><translation>安定性の設定</translation></message>
<message><source>Stable</source><translation>安定</translation></message>
<message><source>Stable.</source><translation>安定です。</translation></message>
<message><source>Stage</source><translation>工程</translation></message>
<message><source>Stages</source><translation>工程</translation></message>
<message><source>Standard</source><translation>規格</translation></message>
<message><source>Start a virtual machine</source><translation>仮想機械を起動</translation></message>
<message><source>Start and connect</source><translation>起動して接続</translation></message>
<message><source>Start the virtual grinder, and connect to it read-only.</source><translation>仮想研削盤を起動し、読取り専用で接続します。</translation></message>
<message><source>State</source><translation>状態</translation></message>
<message><source>States</source><translation>状態</translation></message>
<message><source>Step (µm)</source><translation>段差 (µm)</translation></message>
<message><source>Step down by</source><translation>下げ幅</translation></message>
<message><source>Step left</source><translation>残り段差</translation></message>
<message><source>Steps</source><translation>ステップ</translation></message>
<message><source>Stiffness</source><translation>剛性</translation></message>
<message><source>Stiffness K</source><translation>剛性 K</translation></message>
<message><source>Stock %1 µm</source><translation>取り代 %1 µm</translation></message>
<message><source>Stock (µm)</source><translation>取り代 (µm)</translation></message>
<message><source>Stock left (µm)</source><translation>残り取り代 (µm)</translation></message>
<message><source>Stop after this cut</source><translation>この研削の後で停止</translation></message>
<message><source>Stop and save</source><translation>停止して保存</translation></message>
<message><source>Stop bits</source><translation>ストップビット</translation></message>
<message><source>Stop control</source><translation>制御停止</translation></message>
<message><source>Stop control (Esc)</source><translation>制御停止 (Esc)</translation></message>
<message><source>Stop control first: this would change which settings are driven while armed.</source><translation>制御中は、書込み先の設定を切り替えられません。先に制御を停止してください。</translation></message>
<message><source>Stop the test</source><translation>テストを停止</translation></message>
<message><source>Stream %1 runs, over %2.</source><translation>ストリーム %1 を %2 で受信しています。</translation></message>
<message><source>Stream %1, over %2: %3</source><translation>ストリーム %1（%2）：%3</translation></message>
<message><source>Stream %1: %2.</source><translation>ストリーム %1：%2。</translation></message>
<message><source>Stream lost</source><translation>ストリーム断</translation></message>
<message><source>Such as 2026-03-01.</source><translation>例：2026-03-01。</translation></message>
<message><source>Sum of squares</source><translation>2 乗和</translation></message>
<message><source>Surface grinding</source><translation>平面研削</translation></message>
<message><source>Sync now</source><translation>今すぐ同期</translation></message>
<message><source>TLS</source><translation>TLS</translation></message>
<message><source>TOO ROUGH</source><translation>粗さ超過</translation></message>
<message><source>Table</source><translation>テーブル</translation></message>
<message><source>Table %1: %2.</source><translation>テーブル %1：%2。</translation></message>
<message><source>Tables (*.csv *.txt *.tsv);;All files (*)</source><translation>表 (*.csv *.txt *.tsv);;すべてのファイル (*)</translation></message>
<message><source>Tables (*.csv *.txt);;All files (*)</source><translation>表 (*.csv *.txt);;すべてのファイル (*)</translation></message>
<message><source>Tag column</source><translation>タグ列</translation></message>
<message><source>Take</source><translation>取込み</translation></message>
<message><source>Take %1</source><translation>%1 の取込み</translation></message>
<message><source>Take into the job</source><translation>ジョブに反映</translation></message>
<message><source>Take it from spindle power</source><translation>主軸動力から求める</translation></message>
<message><source>Take off</source><translation>形状除去</translation></message>
<message><source>Take out a change of the clock</source><translation>時計の切替えを補正する</translation></message>
<message><source>Takes the last three seconds as the reference.</source><translation>直前の 3 秒間を基準にします。</translation></message>
<message><source>Take…</source><translation>取込み…</translation></message>
<message><source>Tangential over normal force.</source><translation>接線研削抵抗／法線研削抵抗です。</translation></message>
<message><source>Tap records</source><translation>打撃試験の記録</translation></message>
<message><source>Tap records…</source><translation>打撃試験の記録…</translation></message>
<message><source>Target %1 µm, step %2</source><translation>目標 %1 µm、段階 %2</translation></message>
<message><source>Teeth</source><translation>刃数</translation></message>
<message><source>Template</source><translation>テンプレート</translation></message>
<message><source>Test the link</source><translation>通信テスト</translation></message>
<message><source>Test the link, and choose a raw value first.</source><translation>先に通信をテストし、生の値を選んでください。</translation></message>
<message><source>That part is bad in %1.</source><translation>この工作物は不良です（%1）。</translation></message>
<message><source>That version is in the editor. Save it to make it the latest.</source><translation>その版を編集画面に読み込みました。保存すると最新の版になります。</translation></message>
<message><source>That was planned, because the machine was not yet known. Grind it again.</source><translation>機械の特性がまだ分からないため、計画どおり取り代を残しました。再研削してください。</translation></message>
<message><source>The SQLite workspace; made if missing.</source><translation>SQLite のワークスペース。なければ作成します。</translation></message>
<message><source>The advice is worked out anew for this job's part, wheel and limits.</source><translation>このジョブの工作物、砥石、制限で推奨を求め直します。</translation></message>
<message><source>The agent answers %1</source><translation>エージェントの応答：%1</translation></message>
<message><source>The agent has restarted.</source><translation>エージェントが再起動しました。</translation></message>
<message><source>The agent's buffer has run over, or it has restarted (%1).</source><translation>エージェントのバッファがあふれたか、再起動しました（%1）。</translation></message>
<message><source>The agent's buffer has run over.</source><translation>エージェントのバッファがあふれました。</translation></message>
<message><source>The audit log has no push to %1 to go back from.</source><translation>監査ログに、元に戻せる %1 への転送がありません。</translation></message>
<message><source>The best</source><translation>最良のもの</translation></message>
<message><source>The best conditions</source><translation>上位の条件</translation></message>
<message><source>The burn threshold needs at least one burnt and one sound part, at different energies above u0.</source><translation>焼け限界には、u0 を超える異なるエネルギーで、焼けあり・焼けなしの工作物が 1 個ずつ以上必要です。</translation></message>
<message><source>The ceiling that arming found is lifted.</source><translation>制御許可時の上限を解除しました。</translation></message>
<message><source>The channel %1 is taken as the vibration; --channel changes that.</source><translation>チャンネル %1 を振動とみなします。--channel で変更できます。</translation></message>
<message><source>The channel's value at 100 % load.</source><translation>負荷 100 % のときのチャンネルの値です。</translation></message>
<message><source>The channels tell all that is needed.</source><translation>必要な値はすべてチャンネルから得られます。</translation></message>
<message><source>The chatter has stopped.</source><translation>びびりが止まりました。</translation></message>
<message><source>The checksum does not match: the file has been changed since it was written.</source><translation>チェックサムが一致しません。ファイルは作成後に変更されています。</translation></message>
<message><source>The child and each parent need a name of their own.</source><translation>子因子と各親因子には、別々の名前が必要です。</translation></message>
<message><source>The codes in column %1 differ by maker, so no value was taken as bad.</source><translation>列 %1 のコードはメーカーごとに異なるため、どの値も不良とはみなしていません。</translation></message>
<message><source>The coherence is mostly below %1: the hits do not repeat each other.</source><translation>コヒーレンスの大部分が %1 未満です。打撃に再現性がありません。</translation></message>
<message><source>The column that names the signal of each row.</source><translation>各行の信号名を示す列です。</translation></message>
<message><source>The connected machine</source><translation>接続中の機械</translation></message>
<message><source>The connection is read-only. Press Arm first.</source><translation>接続は読取り専用です。先に「制御許可」を押してください。</translation></message>
<message><source>The control inputs are fresh again.</source><translation>制御入力の更新が再開しました。</translation></message>
<message><source>The coolant is at %1 % of its usual drag, so more margin to burn is kept.</source><translation>研削液の抵抗が通常の %1 % のため、研削焼けへの余裕を増やします。</translation></message>
<message><source>The count of sampling lengths. 0 is automatic.</source><translation>基準長さの数です。0 は自動です。</translation></message>
<message><source>The cut chatters.</source><translation>びびりが発生しています。</translation></message>
<message><source>The cut is stable. Learn it as good, then arm and push a deeper one on the Machines page.</source><translation>加工は安定しています。基準として学習してから制御を許可し、機械のページでより深い切込み量を転送してください。</translation></message>
<message><source>The cut-off is in inches, so the positions are taken as inches and the heights as µin.</source><translation>カットオフがインチのため、位置はインチ、高さは µin とみなします。</translation></message>
<message><source>The cuts went into the saved model. Your unsaved changes lack them: save, and learn from the run again.</source><translation>切削データは保存済みのモデルに入りました。未保存の変更には含まれないため、保存してから記録で再度学習してください。</translation></message>
<message><source>The date could have its day or its month first, so the run is listed under the day of its import; --date-order settles it.</source><translation>日付の日と月の順が決められないため、インポートした日の記録として表示します。--date-order で指定できます。</translation></message>
<message><source>The dates were read with the day first; --date-order changes that.</source><translation>日付は日が先として読みました。--date-order で変更できます。</translation></message>
<message><source>The dates were read with the month first; --date-order changes that.</source><translation>日付は月が先として読みました。--date-order で変更できます。</translation></message>
<message><source>The default</source><translation>既定</translation></message>
<message><source>The drift below %1 Hz is left out.</source><translation>%1 Hz 未満のドリフトは除外しています。</translation></message>
<message><source>The envelope %1 is in %2, and the machine's %3 is not.</source><translation>許容帯 %1 の単位は %2 ですが、機械の %3 は異なります。</translation></message>
<message><source>The envelope %1 needs the channel %2, which %3 does not have.</source><translation>許容帯 %1 にはチャンネル %2 が必要ですが、%3 にはありません。</translation></message>
<message><source>The envelope %1 tells parts apart by a text, and a machine's signals are numbers. Split by load or by a counter.</source><translation>許容帯 %1 は文字列で工作物を区切りますが、機械の信号は数値です。負荷かカウンタで分割してください。</translation></message>
<message><source>The estimates miss the lab by %1 % on average, and the interval holds %2 of %3.</source><translation>推定値と検査値の差は平均 %1 % で、%3 個中 %2 個が区間に入ります。</translation></message>
<message><source>The evidence has a probability of %1.</source><translation>この証拠の確率は %1 です。</translation></message>
<message><source>The feed is at the top of its range</source><translation>送りは範囲の上限</translation></message>
<message><source>The feed is held until you release it.</source><translation>解除するまで送りを停止します。</translation></message>
<message><source>The feed rises step by step</source><translation>送りを段階的に増加中</translation></message>
<message><source>The feed was hunting by %1 points every %2 s, and is now calmed: it rises in steps. A flatter table would not need that.</source><translation>送りが %2 s ごとに %1 ポイントの幅でハンチングしていたため、段階的に上げるようにして抑えました。傾きの緩いテーブルならその必要はありません。</translation></message>
<message><source>The figures are of %1.</source><translation>数値は %1 のものです。</translation></message>
<message><source>The file does not tell its kind. By its size, it is taken as compliance in m/N.</source><translation>ファイルに種類の記載がありません。値の大きさから m/N のコンプライアンスとみなします。</translation></message>
<message><source>The fine stock is planned to allow for this.</source><translation>この誤差を見込んで精研削の取り代を計画します。</translation></message>
<message><source>The first %1 of %2 are shown.</source><translation>%2 件中、最初の %1 件を表示しています。</translation></message>
<message><source>The first %1 of %2.</source><translation>%2 件中、最初の %1 件です。</translation></message>
<message><source>The flank's damping is this times depth over cutting speed. It lifts the limit at low speeds. 0 is none.</source><translation>逃げ面の減衰は、この値に切込みを掛けて切削速度で割ったものです。低速での限界を高めます。0 はなしです。</translation></message>
<message><source>The force passed its limit, so the depth goes down to %1 µm.</source><translation>力が制限を超えたため、切込み量を %1 µm に下げます。</translation></message>
<message><source>The full load must be above 0, not %1.</source><translation>全負荷は 0 より大きい値にしてください（指定値 %1）。</translation></message>
<message><source>The gauge gave no size for part %1. Measure it.</source><translation>定寸装置から工作物 %1 の寸法が得られませんでした。測定してください。</translation></message>
<message><source>The gauge's speed along a turning part. 0 is for plain traces of a part at rest.</source><translation>回転する工作物に沿った定寸装置の移動速度です。0 は静止した工作物の通常の軌跡用です。</translation></message>
<message><source>The hammer excites well up to %1 Hz; above that, noise counts for more.</source><translation>ハンマの加振は %1 Hz まで有効で、それ以上ではノイズの影響が増えます。</translation></message>
<message><source>The heartbeat could not be released (%1), so the machine's watchdog will act.</source><translation>ハートビートを解放できなかったため（%1）、機械のウォッチドッグが作動します。</translation></message>
<message><source>The heights have no unit, and are taken as %1.</source><translation>高さに単位がないため、%1 とみなします。</translation></message>
<message><source>The host, the database and the account are all needed.</source><translation>ホスト、データベース、アカウントはすべて必要です。</translation></message>
<message><source>The job %1 (%2) will send the cycle of each next part: Ø%3 mm, roughed at %4 µm/rev. It may also ask for dressing.</source><translation>ジョブ %1（%2）は、次の工作物ごとにサイクルを送信します：Ø%3 mm、粗研削 %4 µm/rev。ドレッシングを要求することもあります。</translation></message>
<message><source>The job has changed, so automatic advice has stopped. %1 keeps the last speed and depth.</source><translation>ジョブが変更されたため、推奨条件の自動適用を停止しました。%1 は最後の回転数と切込み量のままです。</translation></message>
<message><source>The job leaves %1 open, so Ks is that of any.</source><translation>ジョブで %1 が未指定のため、Ks はすべての場合を含む値です。</translation></message>
<message><source>The jump of an hour at line %1 was read as a change of the clock, and taken out; --clock-change ignore leaves it.</source><translation>%1 行目の 1 時間の飛びは時計の切替えとみなして除きました。--clock-change ignore でそのままにできます。</translation></message>
<message><source>The largest change from one part to the next.</source><translation>工作物ごとの最大の変更幅です。</translation></message>
<message><source>The largest rise from one part to the next.</source><translation>工作物ごとの最大の増加幅です。</translation></message>
<message><source>The last push to %1 failed, so there is nothing to go back from.</source><translation>%1 への前回の転送は失敗しているため、元に戻すものがありません。</translation></message>
<message><source>The latest %1 writes, newest first.</source><translation>最新 %1 件の書込み（新しい順）。</translation></message>
<message><source>The lathe cuts lightly. Arm it, and go to Stability, Advice.</source><translation>旋盤は軽切削中です。制御を許可し、「安定性」の「推奨条件」を開いてください。</translation></message>
<message><source>The level is %1 times the good cut's.</source><translation>レベルは基準の加工の %1 倍です。</translation></message>
<message><source>The limit must not be negative.</source><translation>上限は負にできません。</translation></message>
<message><source>The link is back, read-only.</source><translation>通信が復旧しました。読取り専用です。</translation></message>
<message><source>The link is lost: %1</source><translation>通信が切れました：%1</translation></message>
<message><source>The load at contact. 0 works it out.</source><translation>接触とみなす負荷です。0 は自動です。</translation></message>
<message><source>The load at which the feed starts to fall.</source><translation>送りを下げ始める負荷です。</translation></message>
<message><source>The load averages %1 %, so it is hardly in percent; give its full load (--full-load).</source><translation>負荷の平均が %1 % で、パーセントとは考えにくい値です。全負荷の値を指定してください（--full-load）。</translation></message>
<message><source>The load channel is in %1 and was read as percent; give its full load to scale it.</source><translation>負荷チャンネルの単位は %1 ですが、パーセントとして読みました。換算するには全負荷の値を指定してください。</translation></message>
<message><source>The load is negative, and counts by its magnitude. If the wheel cuts, set the table's measure to absolute.</source><translation>負荷が負のため、絶対値で扱います。砥石が研削中なら、テーブルの測度を絶対値にしてください。</translation></message>
<message><source>The load was measured to answer %1 s late. With that, this table may hunt: make it at most %2 % as steep.</source><translation>負荷の応答は %1 s 遅れると測定されました。この遅れではこのテーブルはハンチングするおそれがあります。傾きを現在の %2 % 以下にしてください。</translation></message>
<message><source>The log tells no units; --devices names the device model that does.</source><translation>ログに単位がありません。--devices でデバイスモデルを指定できます。</translation></message>
<message><source>The machine does not have this speed.</source><translation>機械にこの回転数はありません。</translation></message>
<message><source>The machine does not hold %1: %2.</source><translation>機械の値は %1 と異なります：%2。</translation></message>
<message><source>The machine grinds a width of %1 mm, which is used in place of the job's %2 mm.</source><translation>機械の研削幅は %1 mm です。ジョブの %2 mm の代わりにこれを使います。</translation></message>
<message><source>The machine has no setting %1, and runs the table without it.</source><translation>機械に設定 %1 がないため、それなしでテーブルを実行します。</translation></message>
<message><source>The machine has no setting cycle_work_rpm, so the work speed stays.</source><translation>機械に設定 cycle_work_rpm がないため、工作物の回転速度は変えません。</translation></message>
<message><source>The machine has no signal %1.</source><translation>機械に信号 %1 はありません。</translation></message>
<message><source>The machine has no stream with a channel named vibration or sound.</source><translation>機械に、vibration または sound というチャンネルをもつストリームがありません。</translation></message>
<message><source>The machine holds %1.</source><translation>機械は %1 を保持しています。</translation></message>
<message><source>The machine holds its old values.</source><translation>機械は元の値を保持しています。</translation></message>
<message><source>The machine is not connected.</source><translation>機械が接続されていません。</translation></message>
<message><source>The machine is read-only. Arm it to push.</source><translation>機械は読取り専用です。転送するには制御を許可してください。</translation></message>
<message><source>The machine reports at %1: %2</source><translation>機械からの報告（%1）：%2</translation></message>
<message><source>The machine rounds %1 to steps of %2, so only such steps are sent.</source><translation>機械が %1 を %2 刻みに丸めるため、その刻みの値だけを送ります。</translation></message>
<message><source>The machine uses %1, not what is shown.</source><translation>機械が使用しているのは表示中のものではなく %1 です。</translation></message>
<message><source>The machine uses no job.</source><translation>機械はジョブを使用していません。</translation></message>
<message><source>The machine uses the same values, as %1.</source><translation>機械は同じ値を %1 として使用しています。</translation></message>
<message><source>The machine uses this job.</source><translation>機械はこのジョブを使用しています。</translation></message>
<message><source>The machine uses this table.</source><translation>機械はこのテーブルを使用しています。</translation></message>
<message><source>The machine's name</source><translation>機械の名前</translation></message>
<message><source>The machine's settings that take the override, with commas between.</source><translation>オーバーライドを書き込む機械の設定です。コンマで区切ります。</translation></message>
<message><source>The machine's speed or depth was changed meanwhile, so no advice was applied.</source><translation>その間に機械の回転数か切込み量が変更されたため、推奨条件は適用しませんでした。</translation></message>
<message><source>The margin must not be negative.</source><translation>余裕は負にできません。</translation></message>
<message><source>The margin to burn is %1 %, and Ra about %2 µm.</source><translation>焼け余裕は %1 %、Ra は約 %2 µm です。</translation></message>
<message><source>The model cannot be used: %1.</source><translation>モデルを使用できません：%1。</translation></message>
<message><source>The model is a rough prior.</source><translation>このモデルは大まかな事前値です。</translation></message>
<message><source>The model was changed meanwhile. Learn again.</source><translation>その間にモデルが変更されました。もう一度学習してください。</translation></message>
<message><source>The modes may be off by</source><translation>モードの誤差</translation></message>
<message><source>The modes may be off by %1 % in frequency, %2 % in damping and %3 % in stiffness.</source><translation>モードの誤差として、周波数 %1 %、減衰 %2 %、剛性 %3 % を見込んでいます。</translation></message>
<message><source>The modes miss the measurement by %1 % rms.</source><translation>モードと実測の差は %1 % rms です。</translation></message>
<message><source>The motors that show contact, with commas between.</source><translation>接触を検出するモータです。コンマで区切ります。</translation></message>
<message><source>The name %1 is taken.</source><translation>名前 %1 はすでに使われています。</translation></message>
<message><source>The name is empty.</source><translation>名前が空です。</translation></message>
<message><source>The name must not be empty.</source><translation>名前は空にできません。</translation></message>
<message><source>The newest row comes first, so the rows were read from the last to the first.</source><translation>新しい行が先頭にあるため、最後の行から順に読みました。</translation></message>
<message><source>The note is empty.</source><translation>メモが空です。</translation></message>
<message><source>The old values could NOT be restored. The machine now holds: %1.</source><translation>元の値に戻せませんでした。機械の現在値：%1。</translation></message>
<message><source>The overload action is released.</source><translation>過負荷時の動作を解除しました。</translation></message>
<message><source>The page to show: its name in the side bar, in lower case.</source><translation>表示するページ。サイドバーの英語名を小文字で指定します。</translation></message>
<message><source>The parents of %1 went from (%2) to (%3).</source><translation>%1 の親因子が（%2）から（%3）に変わりました。</translation></message>
<message><source>The password is never stored. With none, libpq's password file is read.</source><translation>パスワードは保存しません。空欄では libpq のパスワードファイルを使います。</translation></message>
<message><source>The pasted block has more rows than there are points.</source><translation>貼り付けた行数が点の数を超えています。</translation></message>
<message><source>The pasted block has more rows than there are signals.</source><translation>貼り付けた行数が信号の数を超えています。</translation></message>
<message><source>The path of an MTConnect Devices.xml, for the units.</source><translation>単位を得るための MTConnect の Devices.xml のパスです。</translation></message>
<message><source>The plot as a picture…</source><translation>グラフを画像で…</translation></message>
<message><source>The port must be from 1 to 65535, the TLS mode one of %1, and the certificate's path without a semicolon.</source><translation>ポートは 1～65535、TLS モードは %1 のどれかとし、証明書のパスにはセミコロンを含めないでください。</translation></message>
<message><source>The positions are not evenly spaced, and were resampled.</source><translation>位置が等間隔でないため、再サンプリングしました。</translation></message>
<message><source>The positions have no unit, and are taken as %1.</source><translation>位置に単位がないため、%1 とみなします。</translation></message>
<message><source>The present version cannot be compared. %1</source><translation>現在の版とは比較できません。%1</translation></message>
<message><source>The probabilities are the same. Weights, roles, notes or the layout differ.</source><translation>確率は同じです。重み、役割、注記、配置のどれかが異なります。</translation></message>
<message><source>The profile does not cross its mean line. Level or filter it.</source><translation>断面曲線が平均線と交わりません。傾き補正かフィルタをかけてください。</translation></message>
<message><source>The profile has no heartbeat: if this PC stops, the machine keeps the last override.</source><translation>プロファイルにハートビートがありません。この PC が止まると、機械は最後のオーバーライドのままになります。</translation></message>
<message><source>The program reads no gauge: it holds size only for this stock, sharpness and stiffness. Prove it in air first.</source><translation>このプログラムは定寸装置を読みません。寸法が出るのは、この取り代・切れ味・剛性のときだけです。先に空運転で確認してください。</translation></message>
<message><source>The push failed at %1: %2.</source><translation>%1 の転送に失敗しました：%2。</translation></message>
<message><source>The push is refused, and nothing was written: %1.</source><translation>転送は拒否され、何も書き込んでいません：%1。</translation></message>
<message><source>The push is refused: the override table is driving %1.</source><translation>転送は拒否されました。オーバーライドテーブルが %1 を制御しています。</translation></message>
<message><source>The range ends before it begins, or lies outside run %1, which lasts %2 s.</source><translation>範囲の終了が開始より前か、記録 %1（長さ %2 秒）の範囲外です。</translation></message>
<message><source>The rate was not used: each value keeps its own time.</source><translation>レートは使いませんでした。各値は自身の時刻を保ちます。</translation></message>
<message><source>The recommendation goes to the machine with the next cycle.</source><translation>推奨は次のサイクルで機械に送られます。</translation></message>
<message><source>The recommendation is out of date. The next comes with the next part.</source><translation>この推奨は古くなりました。次の工作物の後に新しい推奨が出ます。</translation></message>
<message><source>The retrained one is WORSE.</source><translation>再学習後のほうが悪化しています。</translation></message>
<message><source>The roughing force, %1 N, is above the limit.</source><translation>粗研削の力 %1 N が制限を超えています。</translation></message>
<message><source>The rows were spaced evenly at the given %1 Hz.</source><translation>行を指定の %1 Hz で等間隔に並べました。</translation></message>
<message><source>The run has no trace of a finished part %1.</source><translation>この記録には、完成した工作物 %1 の軌跡がありません。</translation></message>
<message><source>The run idled at %1 % load, and 95 % of its cutting stayed under %2 %, at an override of %3 %. The proposed curve passes through that point: %4. It has no entry control.</source><translation>この記録の無負荷時の負荷は %1 % で、加工中の 95 % は %2 % 未満（オーバーライド %3 %）でした。提案する曲線はその点を通ります：%4。食付き制御はありません。</translation></message>
<message><source>The run lacks these contact signals: %1.</source><translation>この記録には次の接触検出信号がありません：%1。</translation></message>
<message><source>The sensor faced against the hammer, so its sign was turned.</source><translation>センサがハンマと逆向きのため、符号を反転しました。</translation></message>
<message><source>The setup was changed meanwhile. Refit it again.</source><translation>その間に構成が変更されました。もう一度再同定してください。</translation></message>
<message><source>The signal is silent. Check the sensor.</source><translation>信号が無音です。センサを確認してください。</translation></message>
<message><source>The states of %1 went from %2; to %3.</source><translation>%1 の状態が %2 から %3 に変わりました。</translation></message>
<message><source>The stock is too small for a cycle at this uncertainty. The machine keeps its own program.</source><translation>この不確かさでは取り代が小さすぎてサイクルを作れません。機械は自身のプログラムのままです。</translation></message>
<message><source>The table %1 will drive %2 at once: %3.</source><translation>テーブル %1 が直ちに %2 を制御します：%3。</translation></message>
<message><source>The table reads %1 as percent, but it is in %2. Scale it in the profile.</source><translation>テーブルは %1 をパーセントとして読みますが、単位は %2 です。プロファイルで換算してください。</translation></message>
<message><source>The text is not UTF-8 and was read as %1; --encoding changes that.</source><translation>UTF-8 ではないため、%1 として読みました。--encoding で変更できます。</translation></message>
<message><source>The ticked channel as WAV…</source><translation>チェックしたチャンネルを WAV で…</translation></message>
<message><source>The times have no date, so each tag starts on the day nearest to the tags before it.</source><translation>時刻に日付がないため、各タグはそれより前のタグに最も近い日から始まるものとしました。</translation></message>
<message><source>The tolerance must not be negative.</source><translation>許容値は負にできません。</translation></message>
<message><source>The trace stopped after %1 of %2 mm.</source><translation>測定は %2 mm のうち %1 mm で止まっています。</translation></message>
<message><source>The true value lies within ± with about 95 % certainty. These values are kept for the machine, and the next job starts from them.</source><translation>真の値は約 95 % の確からしさで ± の範囲にあります。これらの値は機械ごとに保存され、次のジョブの出発点になります。</translation></message>
<message><source>The units are those of the device %1, which fits best; --device changes that.</source><translation>単位は、最もよく合うデバイス %1 のものです。--device で変更できます。</translation></message>
<message><source>The vibration in this cut reached %1.</source><translation>この研削の振動は %1 に達しました。</translation></message>
<message><source>The vibration or noise lasts beyond the record, which may overstate the damping.</source><translation>振動やノイズが記録の終わりまで続いており、減衰比が過大になるおそれがあります。</translation></message>
<message><source>The vibration sensor is not trusted: it is driven against its ends.</source><translation>振動センサーは信頼できません。測定範囲の端で飽和しています。</translation></message>
<message><source>The vibration sensor is not trusted: it stands still.</source><translation>振動センサーは信頼できません。値が変化していません。</translation></message>
<message><source>The virtual grinder runs its own program, and Sparkout only watches. Press Arm to let it take control.</source><translation>仮想研削盤は自身のプログラムで動き、Sparkout は監視のみです。「制御許可」を押すと制御を始めます。</translation></message>
<message><source>The virtual grinder's job. Default surface.</source><translation>仮想研削盤の加工内容。既定は surface。</translation></message>
<message><source>The wheel is dressed before the normal force passes this. 0 is no limit.</source><translation>法線研削抵抗がこの値を超える前にドレッシングします。0 は無制限です。</translation></message>
<message><source>The wheel may have ground parts that were not seen.</source><translation>観測されていない工作物を砥石が研削した可能性があります。</translation></message>
<message><source>The wheel needs dressing.</source><translation>砥石のドレッシングが必要です。</translation></message>
<message><source>The wheel needs dressing: %1.</source><translation>砥石のドレッシングが必要です：%1。</translation></message>
<message><source>The wheel turns %1 times per turn of the work, which grinds %2 lobes. Change a speed a little.</source><translation>工作物 1 回転あたり砥石が %1 回転するため、%2 山のうねりが生じます。どちらかの回転数を少し変えてください。</translation></message>
<message><source>The wheel was dressed.</source><translation>砥石をドレッシングしました。</translation></message>
<message><source>The wheel zooms, a drag pans, a drag with Shift selects, and a double click shows all.</source><translation>ホイールで拡大縮小、ドラッグで移動、Shift＋ドラッグで選択、ダブルクリックで全体表示します。</translation></message>
<message><source>The whole run as one file…</source><translation>記録全体を 1 ファイルで…</translation></message>
<message><source>The width of cut over the cutter's diameter.</source><translation>工具径に対する切削幅の比です。</translation></message>
<message><source>The window comes within half a cut-off of an end, where the filter is less sure.</source><translation>評価範囲が端からカットオフの半分以内にかかっており、フィルタの精度が下がります。</translation></message>
<message><source>The window's size in pixels.</source><translation>ウィンドウのサイズ（ピクセル）。</translation></message>
<message><source>The working point was</source><translation>加工点の結果</translation></message>
<message><source>The working width leaves a margin of %1 %.</source><translation>この研削幅での余裕は %1 % です。</translation></message>
<message><source>The workspace uses %1 GB. Above the limit, the samples of the oldest recorded runs are removed for good, while a machine is connected. Events, statistics and imports stay. 0 keeps everything.</source><translation>ワークスペースは %1 GB を使用しています。上限を超えると、機械の接続中に、最も古い記録のサンプルから完全に削除します。イベント、統計、インポートした記録は残ります。0 ではすべて保持します。</translation></message>
<message><source>There are more than 20,000 parts. %1</source><translation>工作物が 20,000 個を超えています。%1</translation></message>
<message><source>There are no alarms, warnings or notes.</source><translation>アラーム、警告、メモはありません。</translation></message>
<message><source>There are no positions, and the step is taken as %1 µm.</source><translation>位置がないため、間隔を %1 µm とみなします。</translation></message>
<message><source>There is no advice to push.</source><translation>転送する推奨条件がありません。</translation></message>
<message><source>There is no advice to report.</source><translation>報告する推奨条件がありません。</translation></message>
<message><source>There is no chart to export yet.</source><translation>エクスポートする線図がまだありません。</translation></message>
<message><source>There is no cut to learn from: nothing was cut in the last seconds, or the sensor is silent.</source><translation>学習できる加工がありません。直前の数秒間に加工していないか、センサが無音です。</translation></message>
<message><source>There is no display. sparkout-cli works without one.</source><translation>ディスプレイがありません。sparkout-cli はディスプレイなしで動きます。</translation></message>
<message><source>There is no job %1. The jobs are 0 to %2.</source><translation>ジョブ %1 はありません。ジョブは 0 から %2 です。</translation></message>
<message><source>There is no page %1. There are: %2</source><translation>ページ %1 はありません。候補：%2</translation></message>
<message><source>There is no plunge job. Make one on the Plunge page.</source><translation>プランジジョブがありません。プランジのページで作成してください。</translation></message>
<message><source>There is no resonance in this band.</source><translation>この帯域に共振はありません。</translation></message>
<message><source>There is no run yet. Record or import a good one first.</source><translation>記録がまだありません。先に良好な加工を記録するかインポートしてください。</translation></message>
<message><source>There is no run yet. Record or import one first.</source><translation>記録がまだありません。先に記録するかインポートしてください。</translation></message>
<message><source>There is no scenario %1. There are: %2</source><translation>シナリオ %1 はありません。候補：%2</translation></message>
<message><source>There is no setup. Make one on the Chart tab.</source><translation>構成がありません。安定限界線図のタブで作成してください。</translation></message>
<message><source>There is no tag %1 to leave out.</source><translation>除外するタグ %1 はありません。</translation></message>
<message><source>There is no template %1. There are: %2</source><translation>テンプレート %1 はありません。候補：%2</translation></message>
<message><source>There is no vibration channel for the chatter reference.</source><translation>びびりの基準に使う振動チャンネルがありません。</translation></message>
<message><source>There is not enough memory for this.</source><translation>メモリが足りません。</translation></message>
<message><source>There is nothing in this band.</source><translation>この帯域にはデータがありません。</translation></message>
<message><source>There is nothing to replay in that range of run %1.</source><translation>記録 %1 のその範囲には再生するものがありません。</translation></message>
<message><source>These cuts were ground</source><translation>研削のデータ</translation></message>
<message><source>They are the same.</source><translation>同じ内容です。</translation></message>
<message><source>This cut is good</source><translation>この加工を基準にする</translation></message>
<message><source>This is a large step, from %1 to %2.</source><translation>%1 から %2 への大きな変更です。</translation></message>
<message><source>This is a model's estimate. Try a new condition on one part first.</source><translation>これはモデルによる推定です。新しい条件は、まず 1 個で試してください。</translation></message>
<message><source>This is a replay. Learn from its run instead.</source><translation>再生中です。元の記録から学習してください。</translation></message>
<message><source>This is a rough prior, and no measurement.</source><translation>これは大まかな事前値で、実測値ではありません。</translation></message>
<message><source>This run alone</source><translation>この記録のみ</translation></message>
<message><source>This run has no estimates. If it has a gauge's signals, press Estimate anew.</source><translation>この記録には推定値がありません。定寸装置の信号があれば「再推定」を押してください。</translation></message>
<message><source>This run:</source><translation>この記録：</translation></message>
<message><source>This takes effect when Sparkout is started again.</source><translation>Sparkout を再起動すると有効になります。</translation></message>
<message><source>This workstation</source><translation>この端末</translation></message>
<message><source>This workstation works alone</source><translation>この端末は単独で動作しています</translation></message>
<message><source>Threshold</source><translation>しきい値</translation></message>
<message><source>Thrust</source><translation>背分力</translation></message>
<message><source>Thrust force over chip area.</source><translation>切削断面積あたりの背分力です。</translation></message>
<message><source>Tick the good parts.</source><translation>良品にチェックを付けてください。</translation></message>
<message><source>Tick the good parts. A double click shows a part in its run.</source><translation>良品にチェックを付けてください。ダブルクリックで記録内の位置を表示します。</translation></message>
<message><source>Time (s)</source><translation>時間 (s)</translation></message>
<message><source>Time (s), simulated</source><translation>時間 (s)、シミュレーション</translation></message>
<message><source>Time column</source><translation>時刻の列</translation></message>
<message><source>Time comes from column %1, %2.</source><translation>時刻は列 %1 から取ります（%2）。</translation></message>
<message><source>Time domain</source><translation>時間領域</translation></message>
<message><source>Time from first contact (s)</source><translation>最初の接触からの時間 (s)</translation></message>
<message><source>Time per good part</source><translation>良品1個あたりの時間</translation></message>
<message><source>Time since contact (s)</source><translation>接触からの時間 (s)</translation></message>
<message><source>Time step</source><translation>測定時間</translation></message>
<message><source>Timeout (ms)</source><translation>タイムアウト (ms)</translation></message>
<message><source>Times that a segment starts its time anew, and was put after the one before: %1.</source><translation>時刻が振り出しに戻り、前に続けて並べたセグメント：%1。</translation></message>
<message><source>To</source><translation>終了</translation></message>
<message><source>To (mm)</source><translation>上限 (mm)</translation></message>
<message><source>To burn (%)</source><translation>焼け余裕 (%)</translation></message>
<message><source>To day</source><translation>終了日</translation></message>
<message><source>Tolerance</source><translation>許容値</translation></message>
<message><source>Too few even samples</source><translation>等間隔のサンプルが不足</translation></message>
<message><source>Took version %1 of %2, which is version %3 here. A machine that is running keeps what it has.</source><translation>%2 の版 %1 を取り込みました（ここでは版 %3）。運転中の機械は現在の値のままです。</translation></message>
<message><source>Tool, x</source><translation>工具 x</translation></message>
<message><source>Tool, y (milling)</source><translation>工具 y（フライス）</translation></message>
<message><source>Torque as</source><translation>トルクの扱い</translation></message>
<message><source>Torque rise</source><translation>トルク上昇</translation></message>
<message><source>Total (s)</source><translation>合計 (s)</translation></message>
<message><source>Traffic</source><translation>通信内容</translation></message>
<message><source>Trait</source><translation>特性</translation></message>
<message><source>Travel</source><translation>移動速度</translation></message>
<message><source>True depth</source><translation>実切込み量</translation></message>
<message><source>True depth of cut (µm)</source><translation>実切込み量 (µm)</translation></message>
<message><source>Trust</source><translation>信頼度</translation></message>
<message><source>Try %1 rpm.</source><translation>%1 rpm を試してください。</translation></message>
<message><source>Try the table</source><translation>テーブルを試す</translation></message>
<message><source>Trying %1…</source><translation>%1 を試行中…</translation></message>
<message><source>Turning</source><translation>旋削</translation></message>
<message><source>Turning, boring</source><translation>旋削・中ぐり</translation></message>
<message><source>Type</source><translation>型</translation></message>
<message><source>Type a new value for at least one setting.</source><translation>1 つ以上の設定に新しい値を入力してください。</translation></message>
<message><source>Type the lab's value of a finished part into its row.</source><translation>完成した工作物の行に検査値を入力してください。</translation></message>
<message><source>Type under New, then push.</source><translation>「新しい値」に入力して転送します。</translation></message>
<message><source>Typed</source><translation>入力済み</translation></message>
<message><source>Undo</source><translation>元に戻す</translation></message>
<message><source>Unit</source><translation>単位</translation></message>
<message><source>Unit number</source><translation>ユニット番号</translation></message>
<message><source>Unreadable bytes in the traffic mean a wrong baud rate or parity. With none at all, check the cable, and whether the sensor needs a request.</source><translation>通信内容に読めないバイトがあれば、ボーレートかパリティが違います。何も届かなければ、ケーブルと、センサに要求文字列が必要かを確認してください。</translation></message>
<message><source>Unsure</source><translation>判定不能</translation></message>
<message><source>Unsure: at this speed, chatter cannot be told from the harmonics. It needs a good cut as reference.</source><translation>判定不能：この回転数ではびびりと高調波を区別できません。基準となる良好な加工が必要です。</translation></message>
<message><source>Unsure: there are signs of chatter near %1 Hz, but too weak or too brief.</source><translation>判定不能：%1 Hz 付近にびびりの兆候がありますが、弱すぎるか短すぎます。</translation></message>
<message><source>Until dressing</source><translation>ドレッシングまで</translation></message>
<message><source>Up</source><translation>アップカット</translation></message>
<message><source>Up to</source><translation>上限</translation></message>
<message><source>Use</source><translation>用途</translation></message>
<message><source>Value</source><translation>値</translation></message>
<message><source>Values</source><translation>値</translation></message>
<message><source>Values of bad quality, read as gaps: %1.</source><translation>品質が不良のため欠測として読んだ値：%1。</translation></message>
<message><source>Values that repeat the time of their tag's last one: %1.</source><translation>同じタグの直前の値と時刻が同じ値：%1。</translation></message>
<message><source>Values were missed.</source><translation>値の取りこぼしがありました。</translation></message>
<message><source>Values whose stamp steps back, put in the order of time: %1.</source><translation>時刻が逆行していたため並べ替えた値：%1。</translation></message>
<message><source>Values with a stamp from before the log began, put at its start: %1.</source><translation>ログ開始より前の時刻のため先頭に置いた値：%1。</translation></message>
<message><source>Verdict</source><translation>判定</translation></message>
<message><source>Version</source><translation>版</translation></message>
<message><source>Version %1</source><translation>版 %1</translation></message>
<message><source>Version %1, with unsaved changes</source><translation>版 %1（未保存の変更あり）</translation></message>
<message><source>Versions</source><translation>版の履歴</translation></message>
<message><source>Vibration</source><translation>振動</translation></message>
<message><source>Virtual cylindrical grinder</source><translation>仮想円筒研削盤</translation></message>
<message><source>Virtual internal grinder</source><translation>仮想内面研削盤</translation></message>
<message><source>Virtual lathe</source><translation>仮想旋盤</translation></message>
<message><source>Virtual lathe, part by part</source><translation>仮想旋盤（1 個ずつ加工）</translation></message>
<message><source>Virtual plunge grinder</source><translation>仮想プランジ研削盤</translation></message>
<message><source>Virtual plunge grinder with roughness gauge</source><translation>仮想プランジ研削盤（粗さ測定付き）</translation></message>
<message><source>Virtual plunge grinder, stiff</source><translation>仮想プランジ研削盤（高剛性）</translation></message>
<message><source>Virtual plunge grinder, wide cut</source><translation>仮想プランジ研削盤（幅広）</translation></message>
<message><source>Virtual surface grinder</source><translation>仮想平面研削盤</translation></message>
<message><source>Virtual surface grinder, even stock</source><translation>仮想平面研削盤（均一な取り代）</translation></message>
<message><source>Virtual surface grinder, slow meters</source><translation>仮想平面研削盤（遅い負荷計）</translation></message>
<message><source>Virtual surface grinder, slow meters and even stock</source><translation>仮想平面研削盤（遅い負荷計、均一な取り代）</translation></message>
<message><source>Virtual traverse grinder</source><translation>仮想トラバース研削盤</translation></message>
<message><source>Wait for my push</source><translation>書き込みの指示を待つ</translation></message>
<message><source>Wait for this to end, or cancel it: %1</source><translation>次の処理の終了を待つか、キャンセルしてください：%1</translation></message>
<message><source>Waiting to be sent: %1.</source><translation>送信待ち：%1。</translation></message>
<message><source>Warning</source><translation>警告</translation></message>
<message><source>Was overloaded</source><translation>過負荷がありました</translation></message>
<message><source>Weight</source><translation>重み</translation></message>
<message><source>Weight of what is known</source><translation>既存の知識の重み</translation></message>
<message><source>What does the file hold?</source><translation>ファイルの内容は何ですか？</translation></message>
<message><source>What is learned holds for the wheel of this name.</source><translation>学習した内容は、この名前の砥石に適用されます。</translation></message>
<message><source>What is learned holds for this material.</source><translation>学習した内容は、この材質に適用されます。</translation></message>
<message><source>What keeps it from being deeper: %1.</source><translation>これ以上深くできない理由：%1。</translation></message>
<message><source>What the advice takes this factor for.</source><translation>推奨条件の計算での、この因子の意味です。</translation></message>
<message><source>What was here is kept as %1.</source><translation>ここにあった内容は %1 として残しました。</translation></message>
<message><source>What was learned could not be saved. It can be learned again from the run. %1</source><translation>学習内容を保存できませんでした。記録から再度学習できます。%1</translation></message>
<message><source>What was pasted reaches past the table. Select its top left cell, and leave out any headers.</source><translation>貼り付けた範囲が表からはみ出します。左上のセルを選び、見出しは除いてください。</translation></message>
<message><source>Wheel</source><translation>砥石</translation></message>
<message><source>Wheel diameter</source><translation>砥石径</translation></message>
<message><source>Wheel load (%)</source><translation>砥石負荷 (%)</translation></message>
<message><source>Wheel speed</source><translation>砥石周速</translation></message>
<message><source>Wheel turn (°)</source><translation>砥石の回転角 (°)</translation></message>
<message><source>Wheel wear ks</source><translation>砥石摩耗 ks</translation></message>
<message><source>Wheel, dressing and burn</source><translation>砥石・ドレッシング・焼け</translation></message>
<message><source>When</source><translation>日時</translation></message>
<message><source>When finished.</source><translation>仕上がり時の値です。</translation></message>
<message><source>Where the line breaks off, no cut within the model's ranges keeps every limit.</source><translation>線が途切れている範囲では、モデルの区間内にすべての制限を守る切込み量がありません。</translation></message>
<message><source>Who</source><translation>実行者</translation></message>
<message><source>Whole strokes, from the first contact of a pass.</source><translation>パスの最初の接触から数えた、完全なストロークの数です。</translation></message>
<message><source>Why</source><translation>理由</translation></message>
<message><source>Width</source><translation>幅</translation></message>
<message><source>Width (mm)</source><translation>幅 (mm)</translation></message>
<message><source>Window</source><translation>窓幅</translation></message>
<message><source>With 0 at both ends, the roughing feed may only fall, and speed and overlap stay.</source><translation>両端が 0 のとき、粗送りは下げるだけで、回転速度と重なり数は変えません。</translation></message>
<message><source>With a rate, each tag starts at 0, so tags with different counts of values drift apart.</source><translation>レートを指定すると各タグは 0 から始まるため、値の個数が違うタグどうしはずれていきます。</translation></message>
<message><source>With all listed runs</source><translation>一覧のすべての記録と</translation></message>
<message><source>With cuts</source><translation>切削データのある列</translation></message>
<message><source>With one hit, the coherence says nothing.</source><translation>打撃が 1 回では、コヒーレンスに意味はありません。</translation></message>
<message><source>With run %1: %2</source><translation>記録 %1 と：%2</translation></message>
<message><source>With the idle power. 0 is the warning limit in the machine's profile.</source><translation>空転動力を含みます。0 は機械プロファイルの警告値です。</translation></message>
<message><source>With these settings the part never ends.</source><translation>この設定では加工が終わりません。</translation></message>
<message><source>Within</source><translation>範囲内</translation></message>
<message><source>Without a machine</source><translation>機械なしで試す</translation></message>
<message><source>Without the spindle's speed, none can be suggested.</source><translation>主軸回転数が不明なため、回転数は提案できません。</translation></message>
<message><source>Words among a tag's numbers, such as %1, read as gaps: %2.</source><translation>タグの数値に混じる %1 などの語で、欠測として読んだもの：%2。</translation></message>
<message><source>Work</source><translation>工作物</translation></message>
<message><source>Work here goes on.</source><translation>ここでの作業は続けられます。</translation></message>
<message><source>Work rotation</source><translation>工作物回転数</translation></message>
<message><source>Work speed</source><translation>工作物速度</translation></message>
<message><source>Work speed (m/s)</source><translation>工作物速度 (m/s)</translation></message>
<message><source>Work speed (rpm)</source><translation>工作物回転数 (rpm)</translation></message>
<message><source>Work speed from</source><translation>回転速度の下限</translation></message>
<message><source>Work speed up to</source><translation>回転速度の上限</translation></message>
<message><source>Work, x</source><translation>工作物 x</translation></message>
<message><source>Work, y (milling)</source><translation>工作物 y（フライス）</translation></message>
<message><source>Working depth</source><translation>加工点の切込み量</translation></message>
<message><source>Working out the advice</source><translation>推奨条件を計算中</translation></message>
<message><source>Working out the advice…</source><translation>推奨条件を計算中…</translation></message>
<message><source>Working out the chart</source><translation>線図を計算中</translation></message>
<message><source>Working out the chart…</source><translation>線図を計算中…</translation></message>
<message><source>Working point</source><translation>加工点</translation></message>
<message><source>Working speed</source><translation>加工点の回転数</translation></message>
<message><source>Working…</source><translation>計算中…</translation></message>
<message><source>Would send %1 %</source><translation>送信予定値 %1 %</translation></message>
<message><source>Write</source><translation>書込み</translation></message>
<message><source>Write a report</source><translation>報告書の作成</translation></message>
<message><source>Write of %1: %2 to %3.</source><translation>%1 の書込み：%2 から %3 へ。</translation></message>
<message><source>Write these values to %1?</source><translation>これらの値を %1 に書き込みますか？</translation></message>
<message><source>Written and read back.</source><translation>書き込み、読戻しで確認しました。</translation></message>
<message><source>Wrote %1</source><translation>%1 を書き出しました</translation></message>
<message><source>Wrote %1.</source><translation>%1 を書き出しました。</translation></message>
<message><source>X as diameter</source><translation>X は直径指定</translation></message>
<message><source>X as radius</source><translation>X は半径指定</translation></message>
<message><source>Zero-order</source><translation>0 次近似</translation></message>
<message><source>Zero-order is wrong at low immersion.</source><translation>半径方向切込み比が小さいと、0 次近似は不正確です。</translation></message>
<message><source>a JSON object in { } is expected</source><translation>{ } の JSON オブジェクトが必要です</translation></message>
<message><source>a Surfcom profile starts with its length and its count of points</source><translation>Surfcom の断面曲線は、長さと点数で始まる必要があります</translation></message>
<message><source>a band must end above its start, and not start below 0</source><translation>帯の上限は下限より大きく、下限は 0 以上にしてください</translation></message>
<message><source>a band must start where the one before ends</source><translation>帯は前の帯の上限から始める必要があります</translation></message>
<message><source>a calibration takes at most %1 profiles</source><translation>校正に使える断面曲線は %1 本までです</translation></message>
<message><source>a coil or discrete input has the type bool</source><translation>コイルと入力ステータスの型は bool です</translation></message>
<message><source>a cut that chattered near here</source><translation>この付近でびびった切削</translation></message>
<message><source>a cut-off or a count must not be negative</source><translation>カットオフと個数は負にできません</translation></message>
<message><source>a dynamic network is not supported</source><translation>動的ネットワークには対応していません</translation></message>
<message><source>a factor needs a name, without = in it</source><translation>因子には = を含まない名前が必要です</translation></message>
<message><source>a factor needs from 1 to %1 states</source><translation>因子の状態数は 1～%1 にしてください</translation></message>
<message><source>a factor's states must be all names, all values or all ranges</source><translation>因子の状態は、名前・値・区間のどれかに統一してください</translation></message>
<message><source>a holding register is written with function 16 or 6, and a coil has no choice</source><translation>保持レジスタはファンクション 16 か 6 で書き込みます。コイルでは選べません</translation></message>
<message><source>a length such as mm</source><translation>mm などの長さ</translation></message>
<message><source>a limit is on the signal's magnitude, so it must be above 0</source><translation>制限は信号の絶対値に対するものなので、0 より大きくしてください</translation></message>
<message><source>a line may be cut</source><translation>行が途中で切れている可能性があります</translation></message>
<message><source>a list in [ ]</source><translation>[ ] のリスト</translation></message>
<message><source>a machine takes only a curve of knee and slope, over the raw torque</source><translation>機械に転送できるのは、生のトルクに対する折れ点と傾きの曲線だけです</translation></message>
<message><source>a machine with a gauge_arm channel needs this key</source><translation>gauge_arm チャンネルをもつ機械には、このキーが必要です</translation></message>
<message><source>a model needs at least one factor</source><translation>モデルには因子が 1 つ以上必要です</translation></message>
<message><source>a name must not be empty or hold "="</source><translation>名前は空にできず、"=" も含められません</translation></message>
<message><source>a name or number</source><translation>名前か数値</translation></message>
<message><source>a negative slope would raise the feed with the load</source><translation>傾きが負だと、負荷とともに送りが上がってしまいます</translation></message>
<message><source>a number</source><translation>数値</translation></message>
<message><source>a number is missing</source><translation>数値がありません</translation></message>
<message><source>a parameter cannot be polled, so it can only be a setting</source><translation>パラメータはポーリングできないため、設定としてのみ使えます</translation></message>
<message><source>a part of the workbook unpacks to more than the limit of 2 GiB</source><translation>ブックの一部が、展開すると上限の 2 GiB を超えます</translation></message>
<message><source>a plunge job reads it in %1, not %2; scale it</source><translation>プランジのジョブは %2 ではなく %1 で読みます。換算してください</translation></message>
<message><source>a power law needs states that are numbers above 0</source><translation>べき乗則には、0 より大きい数値の状態が必要です</translation></message>
<message><source>a prior count must be above 0, and a weight not negative</source><translation>事前度数は 0 より大きく、重みは 0 以上にしてください</translation></message>
<message><source>a probability must not be negative</source><translation>確率は負にできません</translation></message>
<message><source>a profile has one or two columns; choose among %1 with --x-column and --z-column</source><translation>断面曲線は 1 列か 2 列です。--x-column と --z-column で %1 から選んでください</translation></message>
<message><source>a profile needs at least %1 points at different positions</source><translation>断面曲線には、位置の異なる点が %1 点以上必要です</translation></message>
<message><source>a quote is not closed</source><translation>引用符が閉じていません</translation></message>
<message><source>a range must end above its start</source><translation>区間の上限は下限より大きくしてください</translation></message>
<message><source>a role goes to one factor only, whose states are numbers</source><translation>役割は、状態が数値の因子 1 つにだけ割り当てられます</translation></message>
<message><source>a run file holds the whole run; leave out the range and the channels</source><translation>記録ファイルには記録全体が入ります。範囲とチャンネルは指定しないでください</translation></message>
<message><source>a sampling length has under 5 points at a step of %1 µm; check the units</source><translation>間隔 %1 µm では基準長さあたり 5 点未満です。単位を確認してください</translation></message>
<message><source>a signal of the gauge does not move</source><translation>定寸装置の信号が変化しません</translation></message>
<message><source>a table may have %1 cells at most, and all together %2</source><translation>表のセル数は 1 つにつき %1、全体で %2 までです</translation></message>
<message><source>a table with points has no use for this key; remove one of the two</source><translation>点列のテーブルではこのキーを使いません。どちらかを削除してください</translation></message>
<message><source>a tap record has time, force and acceleration, of at least 64 samples</source><translation>打撃試験の記録には、64 サンプル以上の時間・力・加速度が必要です</translation></message>
<message><source>a text in quotes</source><translation>引用符で囲んだ文字列</translation></message>
<message><source>advice is applied between parts, so it needs the signal between_parts or cutting</source><translation>推奨条件は工作物の間で適用するため、信号 between_parts か cutting が必要です</translation></message>
<message><source>after a pause of %1 s</source><translation>%1 秒の休止で</translation></message>
<message><source>alarm</source><translation>アラーム</translation></message>
<message><source>all</source><translation>すべて</translation></message>
<message><source>all other motors</source><translation>ほかのすべてのモータ</translation></message>
<message><source>an FRF has rows of frequency, real part and imaginary part</source><translation>FRF は周波数・実部・虚部の行からなります</translation></message>
<message><source>an FRF has three columns: frequency, real part and imaginary part</source><translation>FRF は周波数・実部・虚部の 3 列です</translation></message>
<message><source>an SHDR line has a time, a key and a value, with bars between them</source><translation>SHDR の行は、縦棒で区切った時刻・キー・値からなります</translation></message>
<message><source>an answer came that nothing asked for</source><translation>要求していない応答が届きました</translation></message>
<message><source>an answer is larger than 64 MiB</source><translation>応答が 64 MiB を超えています</translation></message>
<message><source>an object in { }</source><translation>{ } のオブジェクト</translation></message>
<message><source>another Sparkout is in control: its heartbeat counts</source><translation>別の Sparkout が制御中です（ハートビートが進んでいます）</translation></message>
<message><source>another setting writes this item already</source><translation>この項目には、すでに別の設定が書き込みます</translation></message>
<message><source>as clock times</source><translation>時刻として</translation></message>
<message><source>asked by Sparkout</source><translation>Sparkout の要求値</translation></message>
<message><source>at %1 rpm, a tooth's cut holds too many waves for the time domain; start at a higher speed, or use zero-order</source><translation>%1 rpm では 1 刃の切削に含まれる波が多すぎ、時間領域では解けません。より高い回転数から始めるか、0 次近似を使ってください</translation></message>
<message><source>at least %1</source><translation>%1 以上</translation></message>
<message><source>at least two points are needed</source><translation>2 点以上が必要です</translation></message>
<message><source>at this uncertainty compensation gains no time</source><translation>この不確かさでは、たわみ補正で時間を短縮できません</translation></message>
<message><source>at this wheel speed, the gauge travels too fast to see what is shorter than the cut-off</source><translation>この砥石回転数では定寸装置の移動が速すぎ、カットオフより短い成分を捉えられません</translation></message>
<message><source>automatic</source><translation>自動</translation></message>
<message><source>band edge</source><translation>帯の境界</translation></message>
<message><source>burn</source><translation>研削焼け</translation></message>
<message><source>burnt</source><translation>焼けあり</translation></message>
<message><source>by its name</source><translation>名前から判断</translation></message>
<message><source>cannot be read: %1</source><translation>読み取れません：%1</translation></message>
<message><source>cannot be written</source><translation>書き込めません</translation></message>
<message><source>cannot be written: %1</source><translation>書き込めません：%1</translation></message>
<message><source>chatter</source><translation>びびり</translation></message>
<message><source>chattering test cut</source><translation>びびった試験切削</translation></message>
<message><source>choose a channel</source><translation>チャンネルを選択</translation></message>
<message><source>choose its kind</source><translation>種類を選択</translation></message>
<message><source>chosen</source><translation>選択中</translation></message>
<message><source>column %1</source><translation>列 %1</translation></message>
<message><source>comma</source><translation>コンマ</translation></message>
<message><source>complete</source><translation>完了</translation></message>
<message><source>contributor</source><translation>提供者</translation></message>
<message><source>cut %1 must be a list of a key and one reading for each factor</source><translation>切削 %1 は、キーと各因子の値 1 つずつのリストにしてください</translation></message>
<message><source>cuts</source><translation>切削</translation></message>
<message><source>cuts cannot be told apart without a channel for cutting, depth, feed or speed</source><translation>加工中・切込み量・送り・速度のどれかのチャンネルがないと、切削を区別できません</translation></message>
<message><source>day first</source><translation>日が先</translation></message>
<message><source>deepest allowed</source><translation>許容される最大切込み量</translation></message>
<message><source>default</source><translation>既定</translation></message>
<message><source>depth range</source><translation>切込み量の範囲</translation></message>
<message><source>device busy</source><translation>デバイスがビジー</translation></message>
<message><source>device failure</source><translation>デバイスの故障</translation></message>
<message><source>dress with overlap %1</source><translation>重なり数 %1 でドレス</translation></message>
<message><source>dressed</source><translation>ドレッシング</translation></message>
<message><source>each state needs a name of its own</source><translation>各状態には別々の名前が必要です</translation></message>
<message><source>each time series of an agent needs a stream of its own</source><translation>エージェントの時系列には、それぞれ専用のストリームが必要です</translation></message>
<message><source>en or ja. Default: as last chosen, or the system's.</source><translation>en または ja。既定は前回の選択かシステムの言語。</translation></message>
<message><source>envelope</source><translation>許容帯</translation></message>
<message><source>equal frequencies need learned cuts with its numbers</source><translation>等頻度には、その数値をもつ学習済みの切削が必要です</translation></message>
<message><source>equal ratios need numbers above 0</source><translation>等比には 0 より大きい数値が必要です</translation></message>
<message><source>estimate</source><translation>推定値</translation></message>
<message><source>even</source><translation>一様</translation></message>
<message><source>everything is rigid; give modes or an FRF</source><translation>すべて剛体です。モードか FRF を指定してください</translation></message>
<message><source>factor %1</source><translation>因子 %1</translation></message>
<message><source>falls</source><translation>下がる</translation></message>
<message><source>falls going backwards</source><translation>後退時に下がる</translation></message>
<message><source>falls going forwards</source><translation>前進時に下がる</translation></message>
<message><source>fast</source><translation>高速</translation></message>
<message><source>feed range</source><translation>送り範囲</translation></message>
<message><source>field %1, %2, is not a number other than 0</source><translation>フィールド %1（%2）が 0 以外の数値ではありません</translation></message>
<message><source>fine %1 → %2 µm/rev</source><translation>精送り %1 → %2 µm/rev</translation></message>
<message><source>fine %1 → %2 µm/rev, for roughness</source><translation>精送り %1 → %2 µm/rev（粗さのため）</translation></message>
<message><source>finished</source><translation>完成</translation></message>
<message><source>fit</source><translation>フィット</translation></message>
<message><source>force</source><translation>力</translation></message>
<message><source>form</source><translation>形状</translation></message>
<message><source>from</source><translation>開始</translation></message>
<message><source>from address</source><translation>開始アドレス</translation></message>
<message><source>from the law</source><translation>べき乗則から</translation></message>
<message><source>full spark-out, for roughness</source><translation>完全なスパークアウト（粗さのため）</translation></message>
<message><source>function 6 writes one register, and this type has more</source><translation>ファンクション 6 は 1 レジスタ用ですが、この型は複数を使います</translation></message>
<message><source>gauge_arm and gauge_diameter must come in one stream, and the gauge's other signals be polled</source><translation>gauge_arm と gauge_diameter は 1 つのストリームで受信し、定寸装置のほかの信号はポーリングする必要があります</translation></message>
<message><source>give modes or an FRF, not both; the work's go under "work"</source><translation>モードと FRF はどちらか一方を指定してください。工作物側は "work" に書きます</translation></message>
<message><source>give states or edges, not both</source><translation>states と edges はどちらか一方を指定してください</translation></message>
<message><source>good</source><translation>良品</translation></message>
<message><source>guessed</source><translation>推定</translation></message>
<message><source>halrmt does not answer on port %1, so no pins are shown.</source><translation>halrmt がポート %1 で応答しないため、ピンは表示されません。</translation></message>
<message><source>in %1</source><translation>単位 %1</translation></message>
<message><source>in millionths of a day, as WinCC counts</source><translation>単位は WinCC の数え方で 100 万分の 1 日</translation></message>
<message><source>info</source><translation>情報</translation></message>
<message><source>interrupted</source><translation>中断</translation></message>
<message><source>inverted bits need a whole-number type of at least 8 bits</source><translation>ビット反転には 8 ビット以上の整数型が必要です</translation></message>
<message><source>it cannot be copied to %1</source><translation>%1 にコピーできません</translation></message>
<message><source>it cannot be opened at %1 Hz with %2 channels</source><translation>%1 Hz、%2 チャンネルでは開けません</translation></message>
<message><source>it cannot be read</source><translation>読み取れません</translation></message>
<message><source>it could not be read back</source><translation>読戻しができませんでした</translation></message>
<message><source>it does not tell its kind; say which it is, in SI units (--kind): %1</source><translation>種類の記載がありません。SI 単位での種類を指定してください（--kind）：%1</translation></message>
<message><source>it drives %1, which is not here</source><translation>制御対象の %1 がありません</translation></message>
<message><source>it had a pause</source><translation>途中に休止がありました</translation></message>
<message><source>it has %1 samples a second, and the first record %2</source><translation>毎秒 %1 サンプルですが、最初の記録は %2 です</translation></message>
<message><source>it has %1 samples a second; chatter needs a waveform of %2 to %3</source><translation>毎秒 %1 サンプルです。びびりの検出には %2～%3 の波形が必要です</translation></message>
<message><source>it has no channel %1; they are numbered from 1</source><translation>チャンネル %1 はありません。番号は 1 からです</translation></message>
<message><source>it has no numbers to cut into ranges</source><translation>区間に分ける数値がありません</translation></message>
<message><source>it has no profile file, so it cannot be measured for another probe; remove it first</source><translation>断面曲線のファイルがないため、別の測定子では測り直せません。先に削除してください</translation></message>
<message><source>it has under %1 points in the band; they run from %2 to %3 Hz</source><translation>帯域内の点が %1 点未満です。点の範囲は %2～%3 Hz です</translation></message>
<message><source>it holds no observations</source><translation>観測値がありません</translation></message>
<message><source>it holds no samples</source><translation>サンプルがありません</translation></message>
<message><source>it is a width, and cannot take the advised depth or infeed</source><translation>これは幅の設定であり、推奨の切込みは書き込めません</translation></message>
<message><source>it is below the fine depth</source><translation>精研削の切込みを下回っています</translation></message>
<message><source>it is below the least depth</source><translation>最小切込み量を下回っています</translation></message>
<message><source>it is damaged</source><translation>破損しています</translation></message>
<message><source>it is far below the load of the free wheel</source><translation>空転時の負荷を大きく下回っています</translation></message>
<message><source>it is for %1, and the lab value is %2</source><translation>%1 用ですが、検査値は %2 です</translation></message>
<message><source>it is sampled at %1 Hz, and rate_hz is %2</source><translation>サンプリングは %1 Hz ですが、rate_hz は %2 です</translation></message>
<message><source>it is silent, or too short to be the reference</source><translation>無音か、基準にするには短すぎます</translation></message>
<message><source>it is too short to be read at the gauge's spacing</source><translation>定寸装置の間隔で読むには短すぎます</translation></message>
<message><source>it is unavailable</source><translation>利用できません</translation></message>
<message><source>it lasts %1 s, which is too short to judge</source><translation>長さが %1 秒で、判定するには短すぎます</translation></message>
<message><source>it must be "hold", or the name of a setting for the PLC that can be 0 and 1</source><translation>"hold"、または 0 と 1 を取れる PLC 向けの設定の名前にしてください</translation></message>
<message><source>it must be 1 or 0</source><translation>1 か 0 にしてください</translation></message>
<message><source>it must be above 0</source><translation>0 より大きくしてください</translation></message>
<message><source>it must be above 0, and needs an overload_action</source><translation>0 より大きい値が必要で、overload_action も必要です</translation></message>
<message><source>it must be above 0, not %1</source><translation>0 より大きくしてください（指定値 %1）</translation></message>
<message><source>it must be as long as excerpt_um</source><translation>excerpt_um と同じ長さにしてください</translation></message>
<message><source>it must be as long as low</source><translation>low と同じ長さにしてください</translation></message>
<message><source>it must be from 0 to %1</source><translation>0 から %1 の範囲にしてください</translation></message>
<message><source>it must be the name of a signal</source><translation>信号の名前にしてください</translation></message>
<message><source>it must be two numbers above 0, the lower one first</source><translation>0 より大きい 2 つの数を、小さい方から並べてください</translation></message>
<message><source>it must be two numbers, the lower one first</source><translation>2 つの数値を、小さい方から指定してください</translation></message>
<message><source>it must hold numbers, or null where there is no limit</source><translation>数値にしてください。限界がない箇所は null です</translation></message>
<message><source>it must look like http://host:5000, without a password</source><translation>パスワードを含まない http://host:5000 の形にしてください</translation></message>
<message><source>it must not be negative</source><translation>負にはできません</translation></message>
<message><source>it must not be negative, or far above Kt</source><translation>負の値や、Kt を大きく超える値にはできません</translation></message>
<message><source>it needs a channel or a counter</source><translation>チャンネルかカウンタが必要です</translation></message>
<message><source>it reads back as %1, not %2</source><translation>読戻し値が %2 ではなく %1 です</translation></message>
<message><source>it takes %1 numbers, none below 0</source><translation>0 以上の数値が %1 個必要です</translation></message>
<message><source>it takes [from, to], rising</source><translation>昇順の [from, to] が必要です</translation></message>
<message><source>it takes one probability for each of the %1 states</source><translation>%1 個の状態それぞれに確率が必要です</translation></message>
<message><source>it takes one state for each of the %1 parents</source><translation>%1 個の親因子それぞれに状態が必要です</translation></message>
<message><source>it takes up to 8 bytes in hexadecimal, such as "A55A"</source><translation>"A55A" のような 16 進数で、8 バイトまでです</translation></message>
<message><source>it was made for a probe radius of %1 mm, and this probe has %2 mm; calibrate again for it</source><translation>測定子半径 %1 mm 用の校正ですが、この測定子は %2 mm です。校正し直してください</translation></message>
<message><source>it was made for plain traces, and would be biased on a surface map; calibrate again with the gauge's travel speed and the wheel's rpm</source><translation>通常の軌跡用の校正のため、表面マップでは偏りが出ます。定寸装置の移動速度と砥石回転数を指定して校正し直してください</translation></message>
<message><source>it was noisy and now stands still</source><translation>ばらついていた値が止まったままです</translation></message>
<message><source>it was taken for another probe, and has no profile to measure anew</source><translation>別の測定子用で、測り直すための断面曲線がありません</translation></message>
<message><source>it was unplugged</source><translation>取り外されました</translation></message>
<message><source>its channels have times of their own; import it, and use the run</source><translation>チャンネルごとに時刻が異なります。インポートして記録として使ってください</translation></message>
<message><source>its contact.signals has %1, which is not here</source><translation>contact.signals の %1 がありません</translation></message>
<message><source>its ending must be .csv, .wav, .png, .pdf or .sparkrun</source><translation>拡張子は .csv、.wav、.png、.pdf、.sparkrun のどれかにしてください</translation></message>
<message><source>its folder cannot be written</source><translation>フォルダに書き込めません</translation></message>
<message><source>its heights or its step are out of all range; check the units</source><translation>高さか間隔が異常な値です。単位を確認してください</translation></message>
<message><source>its labels disagree on its kind; say which it is (--kind): %1</source><translation>ラベルが示す種類が矛盾しています。種類を指定してください（--kind）：%1</translation></message>
<message><source>its limits are too narrow for what a job sends</source><translation>上下限が狭く、ジョブが送る値を書き込めません</translation></message>
<message><source>its samples are compressed or of an unknown form; save it as plain PCM</source><translation>サンプルが圧縮されているか不明な形式です。非圧縮の PCM で保存してください</translation></message>
<message><source>its step, %1 µm, is coarser than the calibration's spacing, %2 µm</source><translation>間隔 %1 µm が、校正の間隔 %2 µm より粗くなっています</translation></message>
<message><source>its table has no room for another wheel or material</source><translation>表が大きすぎて、砥石や材質を追加できません</translation></message>
<message><source>its unit, %1, is not a length</source><translation>単位 %1 は長さではありません</translation></message>
<message><source>its unit, %1, is not m/s², g or a length</source><translation>単位 %1 は m/s²、g、長さのどれでもありません</translation></message>
<message><source>its unit, %1, is not one of: %2</source><translation>単位 %1 は次のどれでもありません：%2</translation></message>
<message><source>its value lies outside its range</source><translation>値が区間の外にあります</translation></message>
<message><source>just dressed</source><translation>ドレッシング直後</translation></message>
<message><source>lab</source><translation>検査値</translation></message>
<message><source>largest step</source><translation>最大の変化幅</translation></message>
<message><source>latest</source><translation>最新</translation></message>
<message><source>leaves it</source><translation>逸脱</translation></message>
<message><source>light or dark.</source><translation>light または dark。</translation></message>
<message><source>limit</source><translation>制限</translation></message>
<message><source>limit of band %1</source><translation>帯 %1 の限界</translation></message>
<message><source>line %1</source><translation>%1 行目</translation></message>
<message><source>lines from %1</source><translation>%1 からの行</translation></message>
<message><source>linuxcncrsh does not answer on port %1, so no states are shown.</source><translation>linuxcncrsh がポート %1 で応答しないため、状態は表示されません。</translation></message>
<message><source>machine now</source><translation>機械の現在値</translation></message>
<message><source>max %1 %, %2 points, min %3 %</source><translation>最大 %1 %、%2 点、最小 %3 %</translation></message>
<message><source>max %1 %, knee %2 %, slope %3, min %4 %</source><translation>最大 %1 %、折れ点 %2 %、傾き %3、最小 %4 %</translation></message>
<message><source>measured</source><translation>実測</translation></message>
<message><source>mm or inch, for the lengths that are shown.</source><translation>表示する長さの単位。mm または inch。</translation></message>
<message><source>model's range</source><translation>モデルの区間</translation></message>
<message><source>modes</source><translation>モード</translation></message>
<message><source>month first</source><translation>月が先</translation></message>
<message><source>mutual information needs a child or parent, and learned cuts that tell both</source><translation>相互情報量には、子因子か親因子と、両方の値をもつ学習済みの切削が必要です</translation></message>
<message><source>name at least one setting that takes the override</source><translation>オーバーライドを書き込む設定を 1 つ以上指定してください</translation></message>
<message><source>names a cut's rows</source><translation>同じ切削の行を示す名前</translation></message>
<message><source>needs %1</source><translation>%1 が必要</translation></message>
<message><source>neither X_Value nor Delta_X tells the time; give the rows per second (--rate)</source><translation>X_Value にも Delta_X にも時刻がありません。毎秒の行数を指定してください（--rate）</translation></message>
<message><source>no answer within %1 ms</source><translation>%1 ms 以内に応答がありません</translation></message>
<message><source>no better cycle is known than one that failed</source><translation>失敗したサイクルより良いものが分からない</translation></message>
<message><source>no channel work_rpm tells the work's speed; give it (--work-rpm)</source><translation>工作物回転数を示すチャンネル work_rpm がありません。指定してください（--work-rpm）</translation></message>
<message><source>no column</source><translation>なし</translation></message>
<message><source>no column besides the time holds numbers</source><translation>時刻のほかに数値の列がありません</translation></message>
<message><source>no column tells the time; give the rows per second (--rate), or name the time column (--time-column)</source><translation>時刻の列がありません。毎秒の行数（--rate）か、時刻の列（--time-column）を指定してください</translation></message>
<message><source>no factor has the role Ks, so the model can give no advice</source><translation>役割が Ks の因子がないため、このモデルでは推奨条件を出せません</translation></message>
<message><source>no hit with a response was found; the columns are time, force and acceleration</source><translation>応答のある打撃が見つかりません。列は時間・力・加速度の順です</translation></message>
<message><source>no line comes</source><translation>行が届きません</translation></message>
<message><source>no line with X_Value names the channels</source><translation>チャンネル名を示す X_Value の行がありません</translation></message>
<message><source>no part has been measured yet</source><translation>測定済みの工作物がまだありません</translation></message>
<message><source>no roughness, because %1</source><translation>粗さなし（%1）</translation></message>
<message><source>no row fits the format, the columns or the sync bytes</source><translation>形式・列数・同期バイトに合う行がありません</translation></message>
<message><source>no row of numbers was found up to this line</source><translation>この行までに数値の行が見つかりません</translation></message>
<message><source>no runs yet</source><translation>記録はまだありません</translation></message>
<message><source>no samples come</source><translation>サンプルが届きません</translation></message>
<message><source>no such address</source><translation>該当するアドレスなし</translation></message>
<message><source>no value</source><translation>値なし</translation></message>
<message><source>no whole answer within %1 ms</source><translation>%1 ms 以内に完全な応答がありません</translation></message>
<message><source>no λc filter</source><translation>λc フィルタなし</translation></message>
<message><source>node %1 has no table; is the file cut off?</source><translation>ノード %1 に表がありません。ファイルが途中で切れていませんか</translation></message>
<message><source>node %1 is declared twice</source><translation>ノード %1 が 2 回宣言されています</translation></message>
<message><source>node %1 is of the type %2, which is not supported; only discrete chance nodes are</source><translation>ノード %1 の型 %2 には対応していません。離散の確率ノードのみ使えます</translation></message>
<message><source>none</source><translation>なし</translation></message>
<message><source>normal force, unfiltered</source><translation>法線研削抵抗（フィルタなし）</translation></message>
<message><source>not known</source><translation>不明</translation></message>
<message><source>not sent</source><translation>未送信</translation></message>
<message><source>nothing</source><translation>なし</translation></message>
<message><source>nothing tells %1; name a column for each (for Ks, also that of force, power or current), or give it as a constant. The columns are: %2</source><translation>%1 のデータがありません。それぞれの列（Ks は力・動力・電流の列でも可）を指定するか、定数で与えてください。列：%2</translation></message>
<message><source>nothing tells the %1, which Ks is worked out with; name its column, or give it as a constant</source><translation>Ks の計算に必要な %1 のデータがありません。列を指定するか、定数で与えてください</translation></message>
<message><source>nothing was read from the machine for %1 s</source><translation>%1 s の間、機械から何も読み取れませんでした</translation></message>
<message><source>of the ticked parts</source><translation>チェックした工作物から</translation></message>
<message><source>one of %1</source><translation>%1 のどれか</translation></message>
<message><source>only IEEE 754 numbers can be read</source><translation>読めるのは IEEE 754 の数値だけです</translation></message>
<message><source>only holding registers and coils can be written</source><translation>書き込めるのは保持レジスタとコイルだけです</translation></message>
<message><source>only the overrides, adaptive_feed, parameters, motion.analog-in-NN and pins whose name starts with sparkout can be written</source><translation>書き込めるのは、オーバーライド、adaptive_feed、パラメータ、motion.analog-in-NN、名前が sparkout で始まるピンだけです</translation></message>
<message><source>overload</source><translation>過負荷</translation></message>
<message><source>override at the machine</source><translation>機械のオーバーライド</translation></message>
<message><source>override replayed with %1</source><translation>%1 で再生したオーバーライド</translation></message>
<message><source>part</source><translation>工作物</translation></message>
<message><source>part %1 is not [depth, work speed, energy, true or false]</source><translation>工作物 %1 が [切込み量, 工作物速度, エネルギー, true か false] の形ではありません</translation></message>
<message><source>part %1 needs a depth, speed and energy above 0</source><translation>工作物 %1 には 0 より大きい切込み量・速度・エネルギーが必要です</translation></message>
<message><source>parts</source><translation>工作物</translation></message>
<message><source>point</source><translation>ピリオド</translation></message>
<message><source>point %1 is not a pair [load, override]</source><translation>点 %1 が [負荷, オーバーライド] の組ではありません</translation></message>
<message><source>point %1 is out of range</source><translation>点 %1 は範囲外です</translation></message>
<message><source>point %1 must have a higher load than the one before it</source><translation>点 %1 の負荷は前の点より大きくしてください</translation></message>
<message><source>power</source><translation>動力</translation></message>
<message><source>power limit</source><translation>動力の限界</translation></message>
<message><source>primary</source><translation>断面曲線</translation></message>
<message><source>probe's path</source><translation>測定子の軌跡</translation></message>
<message><source>publisher</source><translation>公開者</translation></message>
<message><source>ranked</source><translation>上位の条件</translation></message>
<message><source>rate control needs a force limit above the coolant and contact forces</source><translation>除去率制御には、研削液の力と接触判定の力を超える力の制限が必要です</translation></message>
<message><source>rate control steers the feed itself, so the job cannot also adapt it</source><translation>除去率制御は送りを自ら調整するため、ジョブによる調整と併用できません</translation></message>
<message><source>read</source><translation>読取り</translation></message>
<message><source>reader</source><translation>閲覧者</translation></message>
<message><source>recording</source><translation>記録中</translation></message>
<message><source>refused</source><translation>拒否</translation></message>
<message><source>rises</source><translation>上がる</translation></message>
<message><source>rotation harmonics</source><translation>回転の高調波</translation></message>
<message><source>rough %1 → %2 µm/rev</source><translation>粗送り %1 → %2 µm/rev</translation></message>
<message><source>roughness</source><translation>粗さ</translation></message>
<message><source>roughness needs a channel %1, and there is none</source><translation>粗さの推定にはチャンネル %1 が必要ですが、ありません</translation></message>
<message><source>roughness needs a channel gauge_arm, and there is none</source><translation>粗さの推定にはチャンネル gauge_arm が必要ですが、ありません</translation></message>
<message><source>rows that could not be read: %1</source><translation>読めなかった行：%1</translation></message>
<message><source>samples</source><translation>サンプル</translation></message>
<message><source>samples come faster than %1 Hz, and some were dropped; check rate_hz</source><translation>サンプルが %1 Hz より速く届き、一部を捨てました。rate_hz を確認してください</translation></message>
<message><source>samples of the gauge are missing, or too slow for the wheel's frequency</source><translation>定寸装置のサンプルが欠けているか、砥石の回転周波数に対して遅すぎます</translation></message>
<message><source>samples were lost, or come slower than %1 Hz</source><translation>サンプルが失われたか、%1 Hz より遅く届いています</translation></message>
<message><source>see the device's manual</source><translation>デバイスの取扱説明書を参照</translation></message>
<message><source>semicolon</source><translation>セミコロン</translation></message>
<message><source>several data items are named %1; give the device, or one of the ids %2</source><translation>%1 という名前のデータ項目が複数あります。デバイスか、ID %2 のどれかを指定してください</translation></message>
<message><source>short spark-out</source><translation>短いスパークアウト</translation></message>
<message><source>size</source><translation>寸法</translation></message>
<message><source>sound</source><translation>焼けなし</translation></message>
<message><source>space</source><translation>空白</translation></message>
<message><source>speed limit</source><translation>回転数の限界</translation></message>
<message><source>speed range</source><translation>回転数の範囲</translation></message>
<message><source>stable</source><translation>安定</translation></message>
<message><source>stable test cut</source><translation>安定な試験切削</translation></message>
<message><source>state %1</source><translation>状態 %1</translation></message>
<message><source>state %1: %2</source><translation>状態 %1：%2</translation></message>
<message><source>states: %1</source><translation>状態数：%1</translation></message>
<message><source>streams alone</source><translation>ストリームのみ</translation></message>
<message><source>stylus</source><translation>触針</translation></message>
<message><source>sum is not 1</source><translation>合計が 1 でない</translation></message>
<message><source>tab</source><translation>タブ</translation></message>
<message><source>table</source><translation>表</translation></message>
<message><source>tag log</source><translation>タグログ</translation></message>
<message><source>target</source><translation>目標</translation></message>
<message><source>test cut</source><translation>試験切削</translation></message>
<message><source>the FRF's band ends at %1 Hz, within a resonance, and the chart would miss its chatter; widen the band</source><translation>FRF の帯域が共振の途中の %1 Hz で終わっており、線図がそのびびりを見落とします。帯域を広げてください</translation></message>
<message><source>the FRF's imaginary part is mostly positive, so it is a cross response, has the wrong sign, or holds drift; check the sensor and the band</source><translation>FRF の虚部の大部分が正です。クロス応答か、符号が逆か、ドリフトを含んでいます。センサと帯域を確認してください</translation></message>
<message><source>the FRFs have no band in common</source><translation>FRF に共通の帯域がありません</translation></message>
<message><source>the PLC has stopped counting, so all its signals are stale</source><translation>PLC のカウントが止まったため、すべての信号を無効とします</translation></message>
<message><source>the XML is broken or cut off. %1</source><translation>XML が壊れているか途中で切れています。%1</translation></message>
<message><source>the accepted risk of chatter, %1 %</source><translation>許容するびびりのリスク %1 %</translation></message>
<message><source>the account has none of the roles sparkout_reader, sparkout_contributor and sparkout_publisher</source><translation>アカウントにロール sparkout_reader、sparkout_contributor、sparkout_publisher のどれもありません</translation></message>
<message><source>the agent answers %1</source><translation>エージェントの応答：%1</translation></message>
<message><source>the agent ended the stream</source><translation>エージェントがストリームを終了しました</translation></message>
<message><source>the agent has no device %1; it has: %2</source><translation>エージェントにデバイス %1 はありません。デバイス：%2</translation></message>
<message><source>the answer</source><translation>応答</translation></message>
<message><source>the answer does not fit the request</source><translation>応答が要求と合いません</translation></message>
<message><source>the answer has the HTTP status %1</source><translation>応答の HTTP ステータスは %1 です</translation></message>
<message><source>the answer is not that of LinuxCNC</source><translation>LinuxCNC の応答ではありません</translation></message>
<message><source>the arcs above it form a loop</source><translation>上流の矢線が循環しています</translation></message>
<message><source>the arm's sensor gives nothing but noise; check its cable and supply</source><translation>アームのセンサーがノイズしか出していません。ケーブルと電源を確認してください</translation></message>
<message><source>the arm's sensor is at the end of its range</source><translation>アームのセンサーが測定範囲の端に達しています</translation></message>
<message><source>the audit log cannot be started: %1</source><translation>監査ログを開始できません：%1</translation></message>
<message><source>the column of %1 sums to %2, not 1</source><translation>%1 の列の合計が 1 ではなく %2 です</translation></message>
<message><source>the comma in %1 may be a decimal mark or part the thousands; settle it with --decimal comma or --decimal point</source><translation>%1 のコンマは小数点にも桁区切りにも読めます。--decimal comma か --decimal point で指定してください</translation></message>
<message><source>the connection was not accepted in time</source><translation>時間内に接続が受け付けられませんでした</translation></message>
<message><source>the control answers %1</source><translation>制御装置の応答：%1</translation></message>
<message><source>the control is not on, idle and in MDI mode</source><translation>制御装置がオン・停止中・MDI モードではありません</translation></message>
<message><source>the control refuses it, as it does while off or in emergency stop</source><translation>制御装置が拒否しました。オフや非常停止の間は拒否されます</translation></message>
<message><source>the cycle would take over %1 revolutions; check the units</source><translation>サイクルが %1 回転を超えます。単位を確認してください</translation></message>
<message><source>the data hold values that are no numbers</source><translation>データに数値でない値があります</translation></message>
<message><source>the default sound input</source><translation>既定の音声入力</translation></message>
<message><source>the depth of cut hardly changes, so sharpness and coolant force cannot be told apart</source><translation>切込み量がほとんど変わらないため、切れ味と研削液の力を区別できません</translation></message>
<message><source>the depths that the job, the machine or the largest step allow</source><translation>ジョブ・機械・最大変更幅が許す切込み量</translation></message>
<message><source>the device lacks this function</source><translation>デバイスにこのファンクションはありません</translation></message>
<message><source>the evidence is impossible: the model gives %1 a probability of 0</source><translation>この証拠はあり得ません。モデルでは %1 の確率が 0 です</translation></message>
<message><source>the feed override is not at 100 %</source><translation>送りオーバーライドが 100 % ではありません</translation></message>
<message><source>the file ends before the header line</source><translation>見出し行より前でファイルが終わっています</translation></message>
<message><source>the file ends where %1 is expected; is it cut off?</source><translation>%1 があるはずの位置でファイルが終わっています。途中で切れていませんか</translation></message>
<message><source>the file is cut off</source><translation>ファイルが途中で切れています</translation></message>
<message><source>the file is cut off before its samples, or is no WAV file</source><translation>サンプルの前でファイルが切れているか、WAV ファイルではありません</translation></message>
<message><source>the file is cut off within this number</source><translation>この数値の途中でファイルが切れています</translation></message>
<message><source>the file is cut off, or is no ISO 5436-2 file: its third record has no end</source><translation>ファイルが途中で切れているか、ISO 5436-2 形式ではありません。第 3 レコードに終端がありません</translation></message>
<message><source>the file is cut off: it should have %1 numbers here, and has %2</source><translation>ファイルが途中で切れています。ここには数値が %1 個あるはずですが、%2 個です</translation></message>
<message><source>the file is cut off: it should have %1 points</source><translation>ファイルが途中で切れています。%1 点あるはずです</translation></message>
<message><source>the file is cut off: it should have %1 points, and has %2</source><translation>ファイルが途中で切れています。%1 点あるはずですが、%2 点です</translation></message>
<message><source>the file is empty</source><translation>ファイルが空です</translation></message>
<message><source>the file is larger than the limit of 1 GiB</source><translation>ファイルが上限の 1 GiB を超えています</translation></message>
<message><source>the file is larger than the limit of 64 MiB for JSON</source><translation>ファイルが JSON の上限の 64 MiB を超えています</translation></message>
<message><source>the file should have %1 points, and has %2</source><translation>ファイルには %1 点あるはずですが、%2 点です</translation></message>
<message><source>the fine depth, %1 µm, is above the rough one, %2 µm</source><translation>精研削の切込み量 %1 µm が、粗研削の %2 µm を超えています</translation></message>
<message><source>the first column does not rise after point %1, at %2</source><translation>最初の列が点 %1（%2）の後で増加していません</translation></message>
<message><source>the force does not rise with the depth of cut; check its sign, and the work's rpm</source><translation>切込み量とともに力が増えていません。符号と工作物回転数を確認してください</translation></message>
<message><source>the force limit, %1 N</source><translation>力の制限 %1 N</translation></message>
<message><source>the force passed its limit at the last step, and the infeed is stopped</source><translation>最終ステップでも力が制限を超えたため、切込みを停止しています</translation></message>
<message><source>the force scatters too much about a line; check the work's rpm, and the gauge</source><translation>力の直線からのばらつきが大きすぎます。工作物回転数と定寸装置を確認してください</translation></message>
<message><source>the gateway does not reach the machine</source><translation>ゲートウェイから機械に届きません</translation></message>
<message><source>the gauge did not travel steadily</source><translation>定寸装置の移動が一定ではありませんでした</translation></message>
<message><source>the gauge does not follow the feeds; check its scale, the stages and the work's rpm</source><translation>定寸装置の値が送りに従っていません。スケール、工程信号、工作物の回転数を確認してください</translation></message>
<message><source>the gauge travelled at %1 mm/s with the wheel at %2 rpm, which the calibration was not made for</source><translation>定寸装置の移動速度 %1 mm/s、砥石 %2 rpm は、校正の条件と異なります</translation></message>
<message><source>the gauge travels too fast for the cut-off</source><translation>カットオフに対して定寸装置の移動が速すぎます</translation></message>
<message><source>the hammer's signal is in %1, and must be a force in N, kN or lbf</source><translation>ハンマの信号の単位は %1 ですが、N、kN、lbf の力が必要です</translation></message>
<message><source>the header has %1 names but the rows have %2 cells; a name or number that holds the delimiter must be in quotes (or give --delimiter or --header-line)</source><translation>見出しは %1 個ですが、行のセルは %2 個です。区切り文字を含む名前や数値は引用符で囲んでください（または --delimiter か --header-line を指定）</translation></message>
<message><source>the header has no axis %1</source><translation>ヘッダに軸 %1 がありません</translation></message>
<message><source>the heartbeat is a count, not a bit</source><translation>ハートビートはビットではなくカウント値です</translation></message>
<message><source>the heartbeat needs a holding register</source><translation>ハートビートには保持レジスタが必要です</translation></message>
<message><source>the heartbeat needs the item heartbeat, or a pin of its own</source><translation>ハートビートには、項目 heartbeat か専用のピンが必要です</translation></message>
<message><source>the job %1 needs these, which are not here: %2</source><translation>ジョブ %1 に必要な次のものがありません：%2</translation></message>
<message><source>the job names no knowledge model</source><translation>ジョブに知識モデルが指定されていません</translation></message>
<message><source>the last part gave a poor fit</source><translation>直前の工作物の同定結果が不良でした</translation></message>
<message><source>the last part was not seen whole</source><translation>直前の工作物を最初から最後まで観測できませんでした</translation></message>
<message><source>the last part was out of tolerance</source><translation>前の工作物が公差外だった</translation></message>
<message><source>the last step, %1 µm, is below the fine depth</source><translation>最終ステップ %1 µm が精研削の切込み量を下回っています</translation></message>
<message><source>the law needs a level above 0, a scatter from 0.001 to 10, and a spread and bend from 0 to 10</source><translation>べき乗則のレベルは 0 より大きく、ばらつきは 0.001～10、幅と曲がりは 0～10 にしてください</translation></message>
<message><source>the law's term for %1 needs a reference and states above 0 or, for names, a multiple above 0 for each; and no negative spread</source><translation>べき乗則の %1 の項には、0 より大きい基準値と状態（名前の場合は状態ごとに 0 より大きい倍率）が必要で、幅は負にできません</translation></message>
<message><source>the library has a format that this Sparkout does not know; a newer one is needed</source><translation>この Sparkout が知らない形式のライブラリです。新しい Sparkout が必要です</translation></message>
<message><source>the line %1 has %2 numbers, and columns is %3</source><translation>行 %1 の数値は %2 個ですが、columns は %3 です</translation></message>
<message><source>the link is down</source><translation>通信が切れています</translation></message>
<message><source>the link is read-only</source><translation>この通信は読取り専用です</translation></message>
<message><source>the list is empty</source><translation>リストが空です</translation></message>
<message><source>the load in air</source><translation>無負荷時の負荷</translation></message>
<message><source>the lower end must be above 0, and not above the upper one</source><translation>下限は 0 より大きく、上限以下にしてください</translation></message>
<message><source>the machine is no longer armed</source><translation>機械の制御はすでに解除されています</translation></message>
<message><source>the machine keeps putting %1 back to %2; give Sparkout a register of its own</source><translation>機械が %1 を繰り返し %2 に戻します。Sparkout 専用のレジスタを用意してください</translation></message>
<message><source>the machine's power, %1 kW</source><translation>機械の動力 %1 kW</translation></message>
<message><source>the minimum of an override must not be negative</source><translation>オーバーライドの最小値は負にできません</translation></message>
<message><source>the minimum, %1 %, is above the maximum, %2 %</source><translation>最小値 %1 % が最大値 %2 % を超えています</translation></message>
<message><source>the minimum, %1, is above the maximum, %2</source><translation>最小値 %1 が最大値 %2 を超えています</translation></message>
<message><source>the model has too many cuts or typed columns to be stored: the limit is 64 MiB of JSON</source><translation>切削データや入力済みの列が多すぎて、モデルを保存できません。上限は JSON で 64 MiB です</translation></message>
<message><source>the model's ranges of depth and speed</source><translation>モデルの切込み量と速度の区間</translation></message>
<message><source>the nesting is deeper than %1 levels</source><translation>入れ子が %1 段を超えています</translation></message>
<message><source>the network is too large for exact inference: this query would visit more than %1 million cells</source><translation>ネット工作物が大きすぎて厳密な推論ができません。この推論は %1 百万を超えるセルを扱います</translation></message>
<message><source>the next part would pass the force limit</source><translation>次の工作物で力の制限を超えます</translation></message>
<message><source>the override rises at point %1; it must never rise with the load</source><translation>点 %1 でオーバーライドが上がっています。負荷とともに上がってはいけません</translation></message>
<message><source>the parent %1 stands twice</source><translation>親因子 %1 が重複しています</translation></message>
<message><source>the password is refused; set SPARKOUT_LINUXCNC_PASSWORD</source><translation>パスワードが拒否されました。SPARKOUT_LINUXCNC_PASSWORD を設定してください</translation></message>
<message><source>the password to write is refused; set SPARKOUT_LINUXCNC_ENABLE_PASSWORD</source><translation>書込み用のパスワードが拒否されました。SPARKOUT_LINUXCNC_ENABLE_PASSWORD を設定してください</translation></message>
<message><source>the position turns back here; a profile runs one way, in the first column</source><translation>ここで位置が逆行しています。断面曲線の位置は、最初の列で一方向に進む必要があります</translation></message>
<message><source>the power shows no clear rise or fade; the log needs a whole conventional cycle, and the right rpm</source><translation>動力に明確な立上りも減衰もありません。従来サイクル全体のログと正しい回転数が必要です</translation></message>
<message><source>the probabilities of %1 are missing</source><translation>%1 の確率がありません</translation></message>
<message><source>the probe bounces on the work, or is struck</source><translation>測定子が工作物の上で跳ねているか、衝撃を受けています</translation></message>
<message><source>the probe's path is flat, and tells nothing of the roughness</source><translation>測定子の軌跡が平らで、粗さの情報がありません</translation></message>
<message><source>the probe's radius must be above 0, and at most 1000 mm</source><translation>測定子半径は 0 より大きく、1000 mm 以下にしてください</translation></message>
<message><source>the profile is too short for a cut-off of %1 mm: it has %2 mm, and needs %3 mm; choose a shorter cut-off, or check the units</source><translation>カットオフ %1 mm には断面曲線が短すぎます。%2 mm ですが %3 mm 必要です。短いカットオフを選ぶか、単位を確認してください</translation></message>
<message><source>the profile names nothing to read</source><translation>プロファイルに読み取る対象がありません</translation></message>
<message><source>the profiles are all alike; it needs smooth and rough ones</source><translation>断面曲線がどれも似ています。滑らかなものと粗いものが必要です</translation></message>
<message><source>the rate must be above 0 Hz, not %1</source><translation>レートは 0 Hz より大きくしてください（指定値 %1）</translation></message>
<message><source>the response is in %1, and must be an acceleration in m/s² or g</source><translation>応答の単位は %1 ですが、m/s² か g の加速度が必要です</translation></message>
<message><source>the roughness limit, Ra %1 µm</source><translation>粗さの制限 Ra %1 µm</translation></message>
<message><source>the same rows take %1 s by column %2, and %3 s by column %4; choose one with --time-column</source><translation>同じ行の長さが、列 %2 では %1 秒、列 %4 では %3 秒です。--time-column で選んでください</translation></message>
<message><source>the scale must not be 0</source><translation>倍率は 0 にできません</translation></message>
<message><source>the semi-finish depth must lie between the fine and the rough one</source><translation>中研削の切込み量は、精研削と粗研削の間にしてください</translation></message>
<message><source>the setting can hold no value between its limits</source><translation>この設定は制限の範囲内の値を保持できません</translation></message>
<message><source>the sheet is larger than the limit of 268 million cells or 1 GiB of text</source><translation>シートが上限の 2 億 6800 万セル、または文字列 1 GiB を超えています</translation></message>
<message><source>the size jumps within the trace, as when the gauge swings in</source><translation>ゲージの進入時のように、トレース中に寸法が跳んでいます</translation></message>
<message><source>the speeds that the machine has</source><translation>機械の回転数の範囲</translation></message>
<message><source>the stock is gone before the fine depth has settled; leave more, or widen fine_tolerance_pct</source><translation>精研削の切込み量が整定する前に取り代がなくなります。取り代を増やすか、fine_tolerance_pct を広げてください</translation></message>
<message><source>the stock is less than the fine stage needs, %1 µm</source><translation>取り代が精研削に必要な %1 µm より少なくなっています</translation></message>
<message><source>the stream names nothing to read</source><translation>ストリームに読み取る対象がありません</translation></message>
<message><source>the strengths and parameters of the noisymax node %1 do not fit its parents</source><translation>noisymax ノード %1 の強度とパラメータが親因子と合いません</translation></message>
<message><source>the table %1 does not fit: %2</source><translation>テーブル %1 は適合しません：%2</translation></message>
<message><source>the table of %1 has more than %2 cells</source><translation>%1 の表が %2 セルを超えています</translation></message>
<message><source>the table of %1 needs %2 probabilities, and has %3</source><translation>%1 の表には確率が %2 個必要ですが、%3 個です</translation></message>
<message><source>the tags make more than %1 channels</source><translation>タグによるチャンネルが %1 個を超えます</translation></message>
<message><source>the text is empty</source><translation>文字列が空です</translation></message>
<message><source>the three lists must be equally long, with rising frequencies</source><translation>3 つのリストは同じ長さで、周波数は昇順にしてください</translation></message>
<message><source>the threshold of burn</source><translation>焼け限界</translation></message>
<message><source>the time domain needs modes, and none can be fitted to the FRF</source><translation>時間領域の計算にはモードが必要ですが、FRF からは同定できません</translation></message>
<message><source>the time runs backwards or leaps at %1; --rate reads the rows as evenly spaced, and --tag-column reads a log with a row for each signal</source><translation>%1 で時刻が逆行するか飛んでいます。--rate では行を等間隔として読み、--tag-column では信号ごとに行のあるログを読みます</translation></message>
<message><source>the unit %1 does not suit %2; name another column, or give it as a constant</source><translation>単位 %1 は %2 に合いません。別の列を指定するか、定数で与えてください</translation></message>
<message><source>the unit factors must be above 0</source><translation>単位の係数は 0 より大きくしてください</translation></message>
<message><source>the unit of %1 changes from %2 to %3</source><translation>%1 の単位が %2 から %3 に変わっています</translation></message>
<message><source>the warning limit is above the overload limit</source><translation>警告の制限が過負荷の制限を超えています</translation></message>
<message><source>the wheel does not fit into the bore</source><translation>砥石が穴に入りません</translation></message>
<message><source>the wheel must be smaller than the bore</source><translation>砥石は穴より小さくしてください</translation></message>
<message><source>the wheel was just dressed</source><translation>砥石をドレッシングした直後です</translation></message>
<message><source>the wheel's speed is not known, or too low for this trace</source><translation>砥石回転数が不明か、この軌跡には低すぎます</translation></message>
<message><source>the window is empty</source><translation>評価範囲が空です</translation></message>
<message><source>the window is too short for a cut-off of %1 mm</source><translation>カットオフ %1 mm には評価範囲が短すぎます</translation></message>
<message><source>the window lies outside the profile, which runs from %1 to %2 mm</source><translation>評価範囲が断面曲線（%1～%2 mm）の外にあります</translation></message>
<message><source>the workbook is damaged or cut off</source><translation>ブックが破損しているか途中で切れています</translation></message>
<message><source>the workspace cannot be used: %1</source><translation>ワークスペースを使用できません：%1</translation></message>
<message><source>the workspace has format %1 and needs a newer Sparkout; this one reads up to %2</source><translation>ワークスペースの形式は %1 で、新しい Sparkout が必要です。この版が読めるのは %2 までです</translation></message>
<message><source>the workspace is damaged, and was left as it is; go back to a backup (%1)</source><translation>ワークスペースが破損しているため、手を加えていません。バックアップに戻してください（%1）</translation></message>
<message><source>the workspace is damaged: a chunk of samples is not whole</source><translation>ワークスペースが破損しています。サンプルの一部が不完全です</translation></message>
<message><source>there are more than %1 columns</source><translation>列が %1 を超えています</translation></message>
<message><source>there are more than %1 data items</source><translation>データ項目が %1 個を超えています</translation></message>
<message><source>there are more than %1 of them</source><translation>%1 個を超えています</translation></message>
<message><source>there are too many bands</source><translation>帯が多すぎます</translation></message>
<message><source>there are too many modes</source><translation>モードが多すぎます</translation></message>
<message><source>there is no channel %1; there are: %2</source><translation>チャンネル %1 はありません。候補：%2</translation></message>
<message><source>there is no column %1</source><translation>列 %1 はありません</translation></message>
<message><source>there is no column %1 to skip</source><translation>除外する列 %1 はありません</translation></message>
<message><source>there is no column %1 with numbers or times</source><translation>数値か時刻の列 %1 はありません</translation></message>
<message><source>there is no column %1; there are: %2</source><translation>列 %1 はありません。候補：%2</translation></message>
<message><source>there is no column of heights</source><translation>高さの列がありません</translation></message>
<message><source>there is no column of numbers named %1</source><translation>%1 という数値の列はありません</translation></message>
<message><source>there is no column of numbers named force_n or power_w</source><translation>force_n または power_w という名前の数値の列がありません</translation></message>
<message><source>there is no data item %1</source><translation>データ項目 %1 はありません</translation></message>
<message><source>there is no factor %1</source><translation>因子 %1 はありません</translation></message>
<message><source>there is no factor %1; there are: %2</source><translation>因子 %1 はありません。候補：%2</translation></message>
<message><source>there is no function %1; it has %2</source><translation>関数 %1 はありません。関数は %2 個です</translation></message>
<message><source>there is no log in it</source><translation>ログが含まれていません</translation></message>
<message><source>there is no node %1</source><translation>ノード %1 はありません</translation></message>
<message><source>there is no run %1</source><translation>記録 %1 はありません</translation></message>
<message><source>there is no setting %1 to take the advice (it has: %2); the job's speed_setting and depth_setting name them</source><translation>推奨条件を書き込む設定 %1 がありません（設定：%2）。ジョブの speed_setting と depth_setting で指定します</translation></message>
<message><source>there is no sheet %1; there are: %2</source><translation>シート %1 はありません。候補：%2</translation></message>
<message><source>there is no signal %1</source><translation>信号 %1 はありません</translation></message>
<message><source>there is no signal wheel_torque, and roles.load names no other</source><translation>信号 wheel_torque がなく、roles.load にも指定がありません</translation></message>
<message><source>there is no sound input, or no sound server</source><translation>音声入力かサウンドサーバがありません</translation></message>
<message><source>there is no stock to grind</source><translation>研削する取り代がありません</translation></message>
<message><source>there is no such device; there are: %1</source><translation>該当するデバイスはありません。候補：%1</translation></message>
<message><source>there is no such file, and no model of this name in the workspace</source><translation>該当するファイルはなく、ワークスペースにもこの名前のモデルはありません</translation></message>
<message><source>there is no such sound input; there are: %1</source><translation>該当する音声入力はありません。候補：%1</translation></message>
<message><source>there is no whole row of numbers</source><translation>完全な数値の行がありません</translation></message>
<message><source>there is too little cutting in the signals; two revolutions of it are needed</source><translation>信号に含まれる研削が少なすぎます。2 回転分が必要です</translation></message>
<message><source>these are not the traits of a machine</source><translation>機械の特性のデータではありません</translation></message>
<message><source>these may be seconds or a spreadsheet's dates; give the unit (--time-unit s or d)</source><translation>秒とも表計算の日付とも読めます。単位を指定してください（--time-unit s または d）</translation></message>
<message><source>this LinuxCNC is newer than 2.9, and may take the percentage for the spindle's number</source><translation>この LinuxCNC は 2.9 より新しく、パーセント値を主軸番号と取り違えるおそれがあります</translation></message>
<message><source>this XML is neither XMLBIF nor GeNIe's</source><translation>この XML は XMLBIF でも GeNIe 形式でもありません</translation></message>
<message><source>this address is already written by the setting %1</source><translation>このアドレスには、すでに設定 %1 が書き込みます</translation></message>
<message><source>this column stands twice</source><translation>この列が重複しています</translation></message>
<message><source>this database holds no plant library; sparkout-cli library schema prints the SQL that makes one</source><translation>このデータベースに工場ライブラリはありません。作成用の SQL は sparkout-cli library schema で出力できます</translation></message>
<message><source>this format is only read; write .json, .bif or .xmlbif</source><translation>この形式は読込み専用です。.json、.bif、.xmlbif で書き出してください</translation></message>
<message><source>this function is not an FRF</source><translation>この関数は FRF ではありません</translation></message>
<message><source>this grinder takes whole cycles, so advice reaches it through a plunge job</source><translation>この研削盤はサイクル全体を受け取るため、推奨はプランジジョブを通して反映します</translation></message>
<message><source>this is a ZIP archive, but no .xlsx workbook</source><translation>ZIP アーカイブですが、.xlsx のブックではありません</translation></message>
<message><source>this is a coherence, not an FRF</source><translation>これは FRF ではなくコヒーレンスです</translation></message>
<message><source>this is a database of another program, not a Sparkout workspace</source><translation>Sparkout のワークスペースではなく、別のプログラムのデータベースです</translation></message>
<message><source>this is a device model, which holds no values; give it with --devices when you import a log of the device</source><translation>これはデバイスモデルで、値を含みません。そのデバイスのログをインポートするときに --devices で指定してください</translation></message>
<message><source>this is a folder, not a file</source><translation>ファイルではなくフォルダです</translation></message>
<message><source>this is a time record, not an FRF; a tap test (frf tap) makes one from force and acceleration</source><translation>これは FRF ではなく時間波形です。打撃試験（frf tap）で力と加速度から FRF を作れます</translation></message>
<message><source>this is a workspace in use; choose another file</source><translation>使用中のワークスペースです。別のファイルを選んでください</translation></message>
<message><source>this is a workspace with %1 runs; export one of them as a run file</source><translation>記録を %1 件含むワークスペースです。1 件を記録ファイルとしてエクスポートしてください</translation></message>
<message><source>this is an agent's error: %1</source><translation>エージェントのエラー応答です：%1</translation></message>
<message><source>this is an area, not a profile</source><translation>断面曲線ではなく面のデータです</translation></message>
<message><source>this is binary data, not text (an old .xls workbook must be saved as .xlsx or CSV first)</source><translation>テキストではなくバイナリデータです（古い .xls のブックは、先に .xlsx か CSV で保存してください）</translation></message>
<message><source>this is for binary formats only</source><translation>バイナリ形式専用です</translation></message>
<message><source>this is no MTConnect document</source><translation>MTConnect の文書ではありません</translation></message>
<message><source>this is no NIST profile, which has the elements %1</source><translation>NIST の断面曲線ではありません。要素 %1 が必要です</translation></message>
<message><source>this is no column of numbers; name the ones to read with --x-column and --z-column</source><translation>数値の列ではありません。読む列を --x-column と --z-column で指定してください</translation></message>
<message><source>this is no data form and count of dataset 58</source><translation>データセット 58 のデータ形式と点数ではありません</translation></message>
<message><source>this is not UTF-8, so its names could be misread; save the file as UTF-8</source><translation>UTF-8 ではないため、名前を読み誤るおそれがあります。UTF-8 で保存してください</translation></message>
<message><source>this is not the library that was joined; leave that one, and join anew</source><translation>参加したものとは別のライブラリです。いったん脱退してから参加し直してください</translation></message>
<message><source>this is not valid %1 text</source><translation>正しい %1 のテキストではありません</translation></message>
<message><source>this is not valid JSON (%1)</source><translation>正しい JSON ではありません（%1）</translation></message>
<message><source>this is not valid XML (%1)</source><translation>正しい XML ではありません（%1）</translation></message>
<message><source>this is the log that the run was imported from; choose another file</source><translation>この記録のインポート元のログです。別のファイルを選んでください</translation></message>
<message><source>this is the workspace itself; choose another file</source><translation>ワークスペースそのものです。別のファイルを選んでください</translation></message>
<message><source>this job</source><translation>このジョブ</translation></message>
<message><source>this key is missing; it takes %1</source><translation>このキーがありません。%1が必要です</translation></message>
<message><source>this key is missing; it takes true or false</source><translation>このキーがありません。true か false が必要です</translation></message>
<message><source>this key stands twice</source><translation>このキーが重複しています</translation></message>
<message><source>this kind of link is read-only, and has no settings or heartbeat</source><translation>この種類の通信は読取り専用で、設定もハートビートもありません</translation></message>
<message><source>this line is longer than the limit of 4 MiB</source><translation>この行は上限の 4 MiB を超えています</translation></message>
<message><source>this line should have %1 numbers</source><translation>この行には数値が %1 個必要です</translation></message>
<message><source>this name is taken</source><translation>この名前はすでに使われています</translation></message>
<message><source>this row has %1 cells, but the table has %2 columns</source><translation>この行のセルは %1 個ですが、表は %2 列です</translation></message>
<message><source>this row has fewer cells than there are channels</source><translation>この行のセルがチャンネル数より少なくなっています</translation></message>
<message><source>this row needs %1 parents' states and %2 probabilities</source><translation>この行には親因子の状態が %1 個、確率が %2 個必要です</translation></message>
<message><source>this row stands twice</source><translation>この行が重複しています</translation></message>
<message><source>this universal file has no dataset 58</source><translation>このユニバーサルファイルにデータセット 58 はありません</translation></message>
<message><source>this workspace has joined no plant library</source><translation>このワークスペースは工場ライブラリに参加していません</translation></message>
<message><source>threshold</source><translation>限界</translation></message>
<message><source>thrust / cutting force</source><translation>背分力／主分力</translation></message>
<message><source>thrust, N</source><translation>背分力（N）</translation></message>
<message><source>time</source><translation>時間</translation></message>
<message><source>to</source><translation>終了</translation></message>
<message><source>to take advice, it must be %1, not %2</source><translation>推奨条件を書き込むには、%2 ではなく %1 にしてください</translation></message>
<message><source>to take the table %1, the machine needs the setting %2</source><translation>テーブル %1 を転送するには、機械に設定 %2 が必要です</translation></message>
<message><source>tolerance</source><translation>許容値</translation></message>
<message><source>too few profiles: the %1 model needs at least %2, and there are %3</source><translation>断面曲線が足りません。%1 のモデルには %2 本以上必要ですが、%3 本です</translation></message>
<message><source>true depth</source><translation>実切込み量</translation></message>
<message><source>true or false</source><translation>true か false</translation></message>
<message><source>two factors have this name</source><translation>同じ名前の因子が 2 つあります</translation></message>
<message><source>two parts in a row were out of tolerance</source><translation>2個続けて工作物が公差外だった</translation></message>
<message><source>typed</source><translation>入力値</translation></message>
<message><source>u0 %1 J/mm³%2, B %3. Burnt parts under the threshold: %4. Sound parts over it: %5.</source><translation>u0 %1 J/mm³%2、B %3。限界未満で焼けた工作物：%4。限界超過で焼けなかった工作物：%5。</translation></message>
<message><source>unconfirmed</source><translation>未確認</translation></message>
<message><source>under 0.1 %</source><translation>0.1 % 未満</translation></message>
<message><source>unknown key %1; the keys here are %2</source><translation>不明なキー %1。ここで使えるキー：%2</translation></message>
<message><source>v%1 from %2, %3</source><translation>v%1（%2、%3）</translation></message>
<message><source>value not accepted</source><translation>値が受け付けられません</translation></message>
<message><source>values and ranges must rise, and not overlap</source><translation>値と区間は昇順にし、重ならないようにしてください</translation></message>
<message><source>values come faster than they are polled</source><translation>値がポーリングより速く届いています</translation></message>
<message><source>version %1 needs a newer Sparkout; this one reads up to version %2</source><translation>版 %1 には新しい Sparkout が必要です。この Sparkout が読めるのは版 %2 までです</translation></message>
<message><source>warning</source><translation>警告</translation></message>
<message><source>waviness</source><translation>うねり</translation></message>
<message><source>when %1 changes</source><translation>%1 が変わると</translation></message>
<message><source>which has no unit and was taken as seconds; --time-unit changes that</source><translation>単位がないため秒とみなしました。--time-unit で変更できます</translation></message>
<message><source>with the run's last cut</source><translation>記録の最後の加工で</translation></message>
<message><source>with this type, scale and encoding the setting holds only %1 to %2</source><translation>この型・倍率・符号化では、設定が保持できるのは %1～%2 だけです</translation></message>
<message><source>work %1 → %2 rpm</source><translation>工作物 %1 → %2 rpm</translation></message>
<message><source>working point</source><translation>加工点</translation></message>
<message><source>writing %1 fails (%2)</source><translation>%1 の書込みに失敗しています（%2）</translation></message>
<message><source>writing the heartbeat fails (%1)</source><translation>ハートビートの書込みに失敗しています（%1）</translation></message>
<message><source>written</source><translation>書込み済み</translation></message>
<message><source>α (N/µm)</source><translation>α (N/µm)</translation></message>
<message><source>α may be off by</source><translation>α の誤差</translation></message>
<message><source>α/K %1 ± %2 %, time constant %3 s, power filter %4 s.</source><translation>α/K %1 ± %2 %、時定数 %3 s、動力のフィルタ %4 s。</translation></message>
<message><source>λs must be shorter than λc</source><translation>λs は λc より短くしてください</translation></message>
</context>
</TS>
