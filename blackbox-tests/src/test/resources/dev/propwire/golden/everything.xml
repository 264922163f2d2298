<?xml version="1.0" encoding="UTF-8"?>
<Everything aBoolean="true" aByte="-2" aShort="300" aChar="€" anInt="-70000" aLong="-9223372036854775808" aFloat="0.1" aDouble="3.0" boxed="42" text="Zoë &lt;😀&gt;" bytes="AAH/" bigInteger="1180591620717411303424" bigDecimal="-1.50" optional="here" instant="2026-06-01T13:45:30.123456789Z" date="2026-06-01" time="13:45:30.123456789" local="2026-06-01T13:45:30.123456789" offset="2026-06-01T13:45:30.123456789+05:30" zoned="2026-06-01T13:45:30.123456789+02:00[Europe/Berlin]" oldDate="1970-01-01T00:00:01.500Z" offsetTime="08:05:00+01:00" duration="PT1H30M" period="P1Y2M3D" year="2026" yearMonth="2026-06" monthDay="--06-01" zoneOffset="-08:00" zone="Asia/Tokyo" uuid="67c8770b-44f1-410a-ab9a-f9b5446f13ee" uri="https://example.com/a?b=1" locale="de-CH" path="notes.txt" point="10,-20" pointF="1.5,2" size="640x480" sizeF="0.5x2" rect="1,2,3x4" rectF="1,2,3x4.5" color="#40ff8000" vector="0,1,0.25" converted="cba">
  <noBox xsi:nil="true" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"/>
  <noText xsi:nil="true" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"/>
  <days>
    <value>MONDAY</value>
    <value>FRIDAY</value>
    <value>MONDAY</value>
  </days>
  <ints>
    <value>1</value>
    <value>-1</value>
    <value>1048576</value>
  </ints>
  <set>
    <value>only</value>
  </set>
  <map>
    <entry key="7">seven</entry>
  </map>
  <emptyInt xsi:nil="true" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"/>
  <variant>
    <map>
      <entry key="list">
        <list>
          <integer>1</integer>
          <double>2.5</double>
          <text>three</text>
          <boolean>true</boolean>
          <null/>
        </list>
      </entry>
    </map>
  </variant>
  <plain>
    <list>
      <text>a</text>
      <integer>5000000000</integer>
    </list>
  </plain>
  <node>
    <Node value="1">
      <next>
        <Node value="2">
          <next xsi:nil="true" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"/>
        </Node>
      </next>
    </Node>
  </node>
  <shapes>
    <Circle radius="1.0"/>
    <dot/>
    <Circle radius="2.0"/>
  </shapes>
  <box>
    <Box content="1"/>
  </box>
  <otherBox>
    <Box content="b"/>
  </otherBox>
  <containers>
    <Containers aBoolean="false" aByte="1" aShort="-2" aChar="x" aLong="1099511627776" aFloat="-0.5" optionalLong="-1" optionalDouble="1.0E-300" small="200" utf8="Zoë">
      <booleans>
        <value>true</value>
        <value>false</value>
      </booleans>
      <shorts>
        <value>-1</value>
      </shorts>
      <chars>
        <value>a</value>
        <value>é</value>
      </chars>
      <longs>
        <value>9223372036854775807</value>
        <value>0</value>
      </longs>
      <floats>
        <value>0.25</value>
        <value>NaN</value>
      </floats>
      <doubles>
        <value>-0.0</value>
        <value>-Infinity</value>
      </doubles>
      <strings>
        <value></value>
        <value>@two</value>
      </strings>
      <grid>
        <list>
          <value>1</value>
          <value>2</value>
        </list>
        <list/>
        <list>
          <value>3</value>
        </list>
      </grid>
      <collection>
        <value>a, b</value>
        <value>é</value>
      </collection>
      <arrayList>
        <value>5</value>
      </arrayList>
      <linkedList>
        <value>a, b</value>
        <value>é</value>
      </linkedList>
      <copyOnWrite>
        <value>a, b</value>
        <value>é</value>
      </copyOnWrite>
      <observableList>
        <value>a, b</value>
        <value>é</value>
      </observableList>
      <hashSet>
        <value>1,2</value>
      </hashSet>
      <linkedSet>
        <value>3</value>
        <value>1</value>
        <value>2</value>
      </linkedSet>
      <sortedSet>
        <value>a, b</value>
        <value>é</value>
      </sortedSet>
      <navigableSet>
        <value>a, b</value>
        <value>é</value>
      </navigableSet>
      <treeSet/>
      <enumSet>
        <value>SUNDAY</value>
      </enumSet>
      <queue>
        <value>a, b</value>
        <value>é</value>
      </queue>
      <deque>
        <value>a, b</value>
        <value>é</value>
      </deque>
      <arrayDeque>
        <value>a, b</value>
        <value>é</value>
      </arrayDeque>
      <hashMap>
        <entry key="level">low</entry>
      </hashMap>
      <linkedMap>
        <entry key="3,4">5</entry>
      </linkedMap>
      <sortedMap>
        <entry key="one">1</entry>
      </sortedMap>
      <navigableMap>
        <entry key="one">1</entry>
      </navigableMap>
      <treeMap/>
      <enumMap>
        <entry key="MONDAY">1</entry>
      </enumMap>
      <concurrentMap>
        <entry key="one">1</entry>
      </concurrentMap>
      <concurrentHashMap>
        <entry key="one">1</entry>
      </concurrentHashMap>
      <observableMap>
        <entry key="one">1</entry>
      </observableMap>
      <variantList>
        <list>
          <text>one</text>
          <integer>2</integer>
        </list>
      </variantList>
      <variantMap>
        <map>
          <entry key="key">
            <double>0.5</double>
          </entry>
        </map>
      </variantMap>
    </Containers>
  </containers>
</Everything>
