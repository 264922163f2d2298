package dev.propwire.bench.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import java.util.List;

/** {@code twitter.json}: a page of search results. */
@PropertyClass(allFields = true)
public final class Twitter {
  public List<Status> statuses;
  public SearchMetadata search_metadata;

  /** A tweet. */
  @PropertyClass(allFields = true)
  public static final class Status {
    public Metadata metadata;
    public String created_at;
    public long id;
    public String id_str;
    public String text;
    public String source;
    public boolean truncated;
    public Long in_reply_to_status_id;
    public String in_reply_to_status_id_str;
    public Long in_reply_to_user_id;
    public String in_reply_to_user_id_str;
    public String in_reply_to_screen_name;
    public User user;
    public String geo;
    public String coordinates;
    public String place;
    public String contributors;
    public Status retweeted_status;
    public int retweet_count;
    public int favorite_count;
    public Entities entities;
    public boolean favorited;
    public boolean retweeted;
    public Boolean possibly_sensitive;
    public String lang;
  }

  /** Why a tweet is among the results. */
  @PropertyClass(allFields = true)
  public static final class Metadata {
    public String result_type;
    public String iso_language_code;
  }

  /** The author of a tweet. */
  @PropertyClass(allFields = true)
  public static final class User {
    public long id;
    public String id_str;
    public String name;
    public String screen_name;
    public String location;
    public String description;
    public String url;
    public UserEntities entities;

    @Property(name = "protected")
    @JsonProperty("protected")
    public boolean isProtected;

    public int followers_count;
    public int friends_count;
    public int listed_count;
    public String created_at;
    public int favourites_count;
    public Integer utc_offset;
    public String time_zone;
    public boolean geo_enabled;
    public boolean verified;
    public int statuses_count;
    public String lang;
    public boolean contributors_enabled;
    public boolean is_translator;
    public boolean is_translation_enabled;
    public String profile_background_color;
    public String profile_background_image_url;
    public String profile_background_image_url_https;
    public boolean profile_background_tile;
    public String profile_image_url;
    public String profile_image_url_https;
    public String profile_banner_url;
    public String profile_link_color;
    public String profile_sidebar_border_color;
    public String profile_sidebar_fill_color;
    public String profile_text_color;
    public boolean profile_use_background_image;
    public boolean default_profile;
    public boolean default_profile_image;
    public boolean following;
    public boolean follow_request_sent;
    public boolean notifications;
  }

  /** The links in a profile. */
  @PropertyClass(allFields = true)
  public static final class UserEntities {
    public Links url;
    public Links description;
  }

  /** The links in one field of a profile. */
  @PropertyClass(allFields = true)
  public static final class Links {
    public List<Link> urls;
  }

  /** A shortened link and its place in a text. */
  @PropertyClass(allFields = true)
  public static final class Link {
    public String url;
    public String expanded_url;
    public String display_url;
    public int[] indices;
  }

  /** What the text of a tweet refers to. */
  @PropertyClass(allFields = true)
  public static final class Entities {
    public List<Tag> hashtags;
    public List<Tag> symbols;
    public List<Link> urls;
    public List<Mention> user_mentions;
    public List<Media> media;
  }

  /** A hashtag or ticker symbol. */
  @PropertyClass(allFields = true)
  public static final class Tag {
    public String text;
    public int[] indices;
  }

  /** A user named in a tweet. */
  @PropertyClass(allFields = true)
  public static final class Mention {
    public String screen_name;
    public String name;
    public long id;
    public String id_str;
    public int[] indices;
  }

  /** An attached picture. */
  @PropertyClass(allFields = true)
  public static final class Media {
    public long id;
    public String id_str;
    public int[] indices;
    public String media_url;
    public String media_url_https;
    public String url;
    public String display_url;
    public String expanded_url;
    public String type;
    public Sizes sizes;
    public Long source_status_id;
    public String source_status_id_str;
  }

  /** The renditions of a picture. */
  @PropertyClass(allFields = true)
  public static final class Sizes {
    public Size medium;
    public Size small;
    public Size thumb;
    public Size large;
  }

  /** One rendition of a picture. */
  @PropertyClass(allFields = true)
  public static final class Size {
    public int w;
    public int h;
    public String resize;
  }

  /** The query and its paging. */
  @PropertyClass(allFields = true)
  public static final class SearchMetadata {
    public double completed_in;
    public long max_id;
    public String max_id_str;
    public String next_results;
    public String query;
    public String refresh_url;
    public int count;
    public long since_id;
    public String since_id_str;
  }
}
