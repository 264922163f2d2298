package dev.propwire.bench.model;

import com.alibaba.fastjson2.annotation.JSONField;
import com.alibaba.fastjson2.annotation.JSONType;
import com.dslplatform.json.CompiledJson;
import com.dslplatform.json.JsonAttribute;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import java.util.List;

/** {@code twitter.json}: a page of search results. */
@CompiledJson
@JSONType(alphabetic = false)
@PropertyClass(allFields = true)
public final class Twitter {
  @JsonAttribute(index = 1)
  public List<Status> statuses;

  @JsonAttribute(index = 2)
  public SearchMetadata search_metadata;

  /** A tweet. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Status {
    @JsonAttribute(index = 1)
    public Metadata metadata;

    @JsonAttribute(index = 2)
    public String created_at;

    @JsonAttribute(index = 3)
    public long id;

    @JsonAttribute(index = 4)
    public String id_str;

    @JsonAttribute(index = 5)
    public String text;

    @JsonAttribute(index = 6)
    public String source;

    @JsonAttribute(index = 7)
    public boolean truncated;

    @JsonAttribute(index = 8)
    public Long in_reply_to_status_id;

    @JsonAttribute(index = 9)
    public String in_reply_to_status_id_str;

    @JsonAttribute(index = 10)
    public Long in_reply_to_user_id;

    @JsonAttribute(index = 11)
    public String in_reply_to_user_id_str;

    @JsonAttribute(index = 12)
    public String in_reply_to_screen_name;

    @JsonAttribute(index = 13)
    public User user;

    @JsonAttribute(index = 14)
    public String geo;

    @JsonAttribute(index = 15)
    public String coordinates;

    @JsonAttribute(index = 16)
    public String place;

    @JsonAttribute(index = 17)
    public String contributors;

    @JsonAttribute(index = 18)
    public Status retweeted_status;

    @JsonAttribute(index = 19)
    public int retweet_count;

    @JsonAttribute(index = 20)
    public int favorite_count;

    @JsonAttribute(index = 21)
    public Entities entities;

    @JsonAttribute(index = 22)
    public boolean favorited;

    @JsonAttribute(index = 23)
    public boolean retweeted;

    @JsonAttribute(index = 24)
    public Boolean possibly_sensitive;

    @JsonAttribute(index = 25)
    public String lang;
  }

  /** Why a tweet is among the results. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Metadata {
    @JsonAttribute(index = 1)
    public String result_type;

    @JsonAttribute(index = 2)
    public String iso_language_code;
  }

  /** The author of a tweet. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class User {
    @JsonAttribute(index = 1)
    public long id;

    @JsonAttribute(index = 2)
    public String id_str;

    @JsonAttribute(index = 3)
    public String name;

    @JsonAttribute(index = 4)
    public String screen_name;

    @JsonAttribute(index = 5)
    public String location;

    @JsonAttribute(index = 6)
    public String description;

    @JsonAttribute(index = 7)
    public String url;

    @JsonAttribute(index = 8)
    public UserEntities entities;

    @Property(name = "protected")
    @JsonProperty("protected")
    @JsonAttribute(index = 9, name = "protected")
    @JSONField(name = "protected")
    @org.apache.fory.json.annotation.JsonProperty("protected")
    public boolean isProtected;

    @JsonAttribute(index = 10)
    public int followers_count;

    @JsonAttribute(index = 11)
    public int friends_count;

    @JsonAttribute(index = 12)
    public int listed_count;

    @JsonAttribute(index = 13)
    public String created_at;

    @JsonAttribute(index = 14)
    public int favourites_count;

    @JsonAttribute(index = 15)
    public Integer utc_offset;

    @JsonAttribute(index = 16)
    public String time_zone;

    @JsonAttribute(index = 17)
    public boolean geo_enabled;

    @JsonAttribute(index = 18)
    public boolean verified;

    @JsonAttribute(index = 19)
    public int statuses_count;

    @JsonAttribute(index = 20)
    public String lang;

    @JsonAttribute(index = 21)
    public boolean contributors_enabled;

    @JsonAttribute(index = 22)
    public boolean is_translator;

    @JsonAttribute(index = 23)
    public boolean is_translation_enabled;

    @JsonAttribute(index = 24)
    public String profile_background_color;

    @JsonAttribute(index = 25)
    public String profile_background_image_url;

    @JsonAttribute(index = 26)
    public String profile_background_image_url_https;

    @JsonAttribute(index = 27)
    public boolean profile_background_tile;

    @JsonAttribute(index = 28)
    public String profile_image_url;

    @JsonAttribute(index = 29)
    public String profile_image_url_https;

    @JsonAttribute(index = 30)
    public String profile_banner_url;

    @JsonAttribute(index = 31)
    public String profile_link_color;

    @JsonAttribute(index = 32)
    public String profile_sidebar_border_color;

    @JsonAttribute(index = 33)
    public String profile_sidebar_fill_color;

    @JsonAttribute(index = 34)
    public String profile_text_color;

    @JsonAttribute(index = 35)
    public boolean profile_use_background_image;

    @JsonAttribute(index = 36)
    public boolean default_profile;

    @JsonAttribute(index = 37)
    public boolean default_profile_image;

    @JsonAttribute(index = 38)
    public boolean following;

    @JsonAttribute(index = 39)
    public boolean follow_request_sent;

    @JsonAttribute(index = 40)
    public boolean notifications;
  }

  /** The links in a profile. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class UserEntities {
    @JsonAttribute(index = 1)
    public Links url;

    @JsonAttribute(index = 2)
    public Links description;
  }

  /** The links in one field of a profile. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Links {
    @JsonAttribute(index = 1)
    public List<Link> urls;
  }

  /** A shortened link and its place in a text. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Link {
    @JsonAttribute(index = 1)
    public String url;

    @JsonAttribute(index = 2)
    public String expanded_url;

    @JsonAttribute(index = 3)
    public String display_url;

    @JsonAttribute(index = 4)
    public int[] indices;
  }

  /** What the text of a tweet refers to. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Entities {
    @JsonAttribute(index = 1)
    public List<Tag> hashtags;

    @JsonAttribute(index = 2)
    public List<Tag> symbols;

    @JsonAttribute(index = 3)
    public List<Link> urls;

    @JsonAttribute(index = 4)
    public List<Mention> user_mentions;

    @JsonAttribute(index = 5)
    public List<Media> media;
  }

  /** A hashtag or ticker symbol. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Tag {
    @JsonAttribute(index = 1)
    public String text;

    @JsonAttribute(index = 2)
    public int[] indices;
  }

  /** A user named in a tweet. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Mention {
    @JsonAttribute(index = 1)
    public String screen_name;

    @JsonAttribute(index = 2)
    public String name;

    @JsonAttribute(index = 3)
    public long id;

    @JsonAttribute(index = 4)
    public String id_str;

    @JsonAttribute(index = 5)
    public int[] indices;
  }

  /** An attached picture. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Media {
    @JsonAttribute(index = 1)
    public long id;

    @JsonAttribute(index = 2)
    public String id_str;

    @JsonAttribute(index = 3)
    public int[] indices;

    @JsonAttribute(index = 4)
    public String media_url;

    @JsonAttribute(index = 5)
    public String media_url_https;

    @JsonAttribute(index = 6)
    public String url;

    @JsonAttribute(index = 7)
    public String display_url;

    @JsonAttribute(index = 8)
    public String expanded_url;

    @JsonAttribute(index = 9)
    public String type;

    @JsonAttribute(index = 10)
    public Sizes sizes;

    @JsonAttribute(index = 11)
    public Long source_status_id;

    @JsonAttribute(index = 12)
    public String source_status_id_str;
  }

  /** The renditions of a picture. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Sizes {
    @JsonAttribute(index = 1)
    public Size medium;

    @JsonAttribute(index = 2)
    public Size small;

    @JsonAttribute(index = 3)
    public Size thumb;

    @JsonAttribute(index = 4)
    public Size large;
  }

  /** One rendition of a picture. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class Size {
    @JsonAttribute(index = 1)
    public int w;

    @JsonAttribute(index = 2)
    public int h;

    @JsonAttribute(index = 3)
    public String resize;
  }

  /** The query and its paging. */
  @CompiledJson
  @JSONType(alphabetic = false)
  @PropertyClass(allFields = true)
  public static final class SearchMetadata {
    @JsonAttribute(index = 1)
    public double completed_in;

    @JsonAttribute(index = 2)
    public long max_id;

    @JsonAttribute(index = 3)
    public String max_id_str;

    @JsonAttribute(index = 4)
    public String next_results;

    @JsonAttribute(index = 5)
    public String query;

    @JsonAttribute(index = 6)
    public String refresh_url;

    @JsonAttribute(index = 7)
    public int count;

    @JsonAttribute(index = 8)
    public long since_id;

    @JsonAttribute(index = 9)
    public String since_id_str;
  }
}
